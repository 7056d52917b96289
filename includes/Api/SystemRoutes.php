<?php

declare(strict_types=1);

namespace WooNooW\Api;

use WooNooW\Api\Schema as S;
use WooNooW\Core\StoreState;

final class SystemRoutes implements Routes
{
    public static function all(): array
    {
        return [
            new Route(
                'GET',
                '/ping',
                'edit_shop_orders',
                [SystemController::class, 'ping'],
                S::object(['ok' => S::boolean()]),
            ),
            new Route(
                'GET',
                '/health',
                'edit_shop_orders',
                [SystemController::class, 'health'],
                S::object(
                    [
                        'ok' => S::describe('False while something keeps the plugin from running.', S::boolean()),
                        'state' => S::enum(array_column(StoreState::cases(), 'value')),
                        'read_only' => S::boolean(),
                        'hpos' => S::boolean(),
                        'version' => S::string(),
                        'database_version' => S::integer(),
                        'php' => S::string(),
                        'wordpress' => S::string(),
                        'woocommerce' => S::nullable(S::string()),
                    ],
                    'Health',
                ),
                needsStore: false,
            ),
        ];
    }
}
