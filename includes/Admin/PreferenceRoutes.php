<?php

declare(strict_types=1);

namespace WooNooW\Admin;

use WooNooW\Api\Route;
use WooNooW\Api\Routes;
use WooNooW\Api\Schema as S;

final class PreferenceRoutes implements Routes
{
    public static function all(): array
    {
        $list = S::object([
            'columns' => S::describe('The visible ones. Null until the user chooses.', S::nullable(S::list(S::string()))),
            'views' => S::list(S::object(['id' => S::id(), 'name' => S::string(), 'query' => S::string()], 'SavedView')),
        ], 'ListPreferences');
        $output = S::object(array_fill_keys(Preferences::LISTS, $list), 'Preferences');
        $route = static fn (string $method, string $path, string $action, array $input = [], int $status = 200): Route
            => new Route($method, "/preferences$path", 'edit_shop_orders', [Preferences::class, $action], $output, $input, status: $status);

        return [
            $route('GET', '', 'show'),
            $route('PATCH', '/{list}', 'chooseColumns', S::object(['columns' => S::list(S::string(60, 1), 50)])),
            $route('POST', '/{list}/views', 'saveView', S::object([
                'name' => S::describe('A view of the same name is replaced.', S::string(60, 1)),
                'query' => S::describe("The query string of the list's address.", S::string(2000)),
            ]), 201),
            $route('DELETE', '/{list}/views/{view_id}', 'deleteView'),
        ];
    }
}
