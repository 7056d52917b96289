<?php

declare(strict_types=1);

namespace WooNooW\Admin;

use WooNooW\Api\ApiError;

/**
 * The current user's columns and saved views, kept in user meta for each site.
 *
 * @phpstan-type ListPreferences array{columns: list<string>|null, views: list<array{id: int, name: string, query: string}>}
 */
final class Preferences
{
    public const LISTS = ['orders'];
    public const OPTION = 'woonoow_preferences';
    private const MAX_VIEWS = 30;

    /** @return array<string, ListPreferences> */
    public function show(): array
    {
        $stored = get_user_option(self::OPTION);
        $preferences = [];
        foreach (self::LISTS as $list) {
            $preferences[$list] = ['columns' => $stored[$list]['columns'] ?? null, 'views' => $stored[$list]['views'] ?? []];
        }

        return $preferences;
    }

    /**
     * @param array{list: string, columns: list<string>} $input
     * @return array<string, ListPreferences>
     */
    public function chooseColumns(array $input): array
    {
        return $this->store($input['list'], ['columns' => array_values(array_unique($input['columns']))] + $this->of($input['list']));
    }

    /**
     * @param array{list: string, name: string, query: string} $input
     * @return array<string, ListPreferences>
     */
    public function saveView(array $input): array
    {
        $current = $this->of($input['list']);
        $views = array_column($current['views'], null, 'id');
        $name = trim($input['name']);
        $id = array_search($name, array_column($views, 'name', 'id'), true);

        if ($name === '') {
            throw ApiError::invalid(['name' => __('Give the view a name.', 'woonoow')]);
        }
        if ($id === false && count($views) >= self::MAX_VIEWS) {
            /* translators: %d: the most views that one list can have */
            throw ApiError::invalid(['name' => sprintf(__('A list can have %d saved views. Delete one first.', 'woonoow'), self::MAX_VIEWS)]);
        }
        $id = $id ?: max([0, ...array_keys($views)]) + 1;
        $views[$id] = ['id' => $id, 'name' => $name, 'query' => $input['query']];

        return $this->store($input['list'], ['views' => array_values($views)] + $current);
    }

    /**
     * @param array{list: string, view_id: int} $input
     * @return array<string, ListPreferences>
     */
    public function deleteView(array $input): array
    {
        $current = $this->of($input['list']);
        $views = array_filter($current['views'], static fn (array $view): bool => $view['id'] !== $input['view_id']);

        return $this->store($input['list'], ['views' => array_values($views)] + $current);
    }

    /** @return ListPreferences */
    private function of(string $list): array
    {
        return $this->show()[$list] ?? throw new ApiError('list_not_found', __('There is no such list.', 'woonoow'), 404);
    }

    /**
     * @param ListPreferences $value
     * @return array<string, ListPreferences>
     */
    private function store(string $list, array $value): array
    {
        update_user_option(get_current_user_id(), self::OPTION, wp_slash([$list => $value] + $this->show()));

        return $this->show();
    }
}
