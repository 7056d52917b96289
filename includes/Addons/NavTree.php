<?php

declare(strict_types=1);

namespace WooNooW\Addons;

use Throwable;

/**
 * The menu for the current user: the built-in sections, changed by addons, less what is invalid or not allowed.
 *
 * @phpstan-type Child array{label: string, mode: string, path?: string, href?: string, exact: bool}
 * @phpstan-type Section array{key: string, label: string, path: string, icon?: string, href?: string, children: list<Child>}
 */
final readonly class NavTree
{
    public function __construct(private BuiltInSections $builtIn)
    {
    }

    /** @return list<Section> */
    public function forCurrentUser(): array
    {
        $sections = [];
        foreach ($this->filtered('woonoow/nav_tree', $this->builtIn->all()) as $entry) {
            $section = $this->section($entry);
            if ($section !== null) {
                $sections[$section['key']] ??= $section;
            }
        }

        return array_values($sections);
    }

    /** @return Section|null */
    private function section(mixed $entry): ?array
    {
        if (!$this->isUsable($entry) || !$this->isText($entry['key'] ?? null) || !$this->isPath($entry['path'] ?? null)) {
            return null;
        }
        $children = $this->filtered("woonoow/nav_tree/{$entry['key']}/children", is_array($entry['children'] ?? null) ? $entry['children'] : []);
        $section = [
            'key' => $entry['key'],
            'label' => $entry['label'],
            'path' => $entry['path'],
            'children' => array_values(array_filter(array_map($this->child(...), $children))),
        ];
        if ($this->isText($entry['icon'] ?? null)) {
            $section['icon'] = $entry['icon'];
        }
        $href = $this->url($entry['href'] ?? null);

        return $href === '' ? $section : $section + ['href' => $href];
    }

    /** @return Child|null */
    private function child(mixed $entry): ?array
    {
        if (!$this->isUsable($entry)) {
            return null;
        }
        $href = $this->url($entry['href'] ?? null);
        $mode = $entry['mode'] ?? ($href === '' ? 'spa' : 'bridge');
        $child = ['label' => $entry['label'], 'mode' => $mode, 'exact' => (bool) ($entry['exact'] ?? false)];

        return match (true) {
            $mode === 'spa' && $this->isPath($entry['path'] ?? null) => $child + ['path' => $entry['path']],
            $mode === 'bridge' && $href !== '' => $child + ['href' => $href],
            default => null,
        };
    }

    /**
     * A callback that throws or forgets to return must not take the menu with it.
     *
     * @param non-empty-string $hook
     * @param array<mixed> $entries
     * @return array<mixed>
     */
    private function filtered(string $hook, array $entries): array
    {
        try {
            $result = apply_filters($hook, $entries);
        } catch (Throwable $error) {
            error_log("WooNooW: a callback on $hook failed: {$error->getMessage()}");

            return $entries;
        }

        return is_array($result) ? $result : $entries;
    }

    /** @phpstan-assert-if-true array<mixed> $entry */
    private function isUsable(mixed $entry): bool
    {
        if (!is_array($entry) || !$this->isText($entry['label'] ?? null)) {
            return false;
        }

        return !isset($entry['capability']) || (is_string($entry['capability']) && current_user_can($entry['capability']));
    }

    private function isText(mixed $value): bool
    {
        return is_string($value) && trim($value) !== '';
    }

    private function isPath(mixed $value): bool
    {
        return is_string($value) && preg_match('~^/(?![/\\\\])\S*$~', $value) === 1;
    }

    /** Empty unless it is a web address, or the name of a wp-admin file. */
    private function url(mixed $value): string
    {
        return is_string($value) ? esc_url_raw($value, ['http', 'https']) : '';
    }
}
