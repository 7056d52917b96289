<?php

declare(strict_types=1);

namespace WooNooW\Search;

use WooNooW\Api\Route;
use WooNooW\Api\Routes;
use WooNooW\Api\Schema as S;
use WooNooW\Orders\Http\OrderSchema;

final class SearchRoutes implements Routes
{
    public const KINDS = ['orders', 'products', 'customers'];

    public static function all(): array
    {
        return [
            new Route(
                'GET',
                '/search',
                'edit_shop_orders',
                [GlobalSearch::class, 'search'],
                S::object(
                    [
                        'orders' => S::list(OrderSchema::summary()),
                        'products' => S::list(
                            S::object(
                                [
                                    'id' => S::id(),
                                    'name' => S::string(),
                                    'sku' => S::string(),
                                    'image' => S::nullable(S::string()),
                                    'edit_url' => S::nullable(S::string()),
                                ],
                                'ProductHit',
                            ),
                        ),
                        'customers' => S::list(
                            S::object(
                                [
                                    'id' => S::describe('0 for a guest.', S::integer()),
                                    'name' => S::string(),
                                    'email' => S::string(),
                                ],
                                'CustomerHit',
                            ),
                        ),
                    ],
                    'SearchResults',
                ),
                S::object([
                    'q' => S::string(200),
                    'types?' => S::list(S::enum(self::KINDS), 3),
                    'limit?' => ['default' => 5] + S::integer(1, 20),
                ]),
            ),
        ];
    }
}
