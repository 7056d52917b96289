<?php

declare(strict_types=1);

namespace WooNooW\Index;

use WooNooW\Api\Route;
use WooNooW\Api\Routes;
use WooNooW\Api\Schema as S;

final class IndexRoutes implements Routes
{
    public static function all(): array
    {
        $status = self::status();

        return [
            new Route('GET', '/index', 'edit_shop_orders', [IndexController::class, 'show'], $status),
            new Route('POST', '/index/rebuild', 'manage_woocommerce', [IndexController::class, 'rebuild'], $status),
        ];
    }

    /** @return array<string, mixed> */
    public static function status(): array
    {
        return S::object([
            'ready' => S::boolean(),
            'pending' => S::describe('Changed orders that wait to be indexed.', S::integer()),
            'progress' => S::describe('Of the build, from 0 to 1.', S::number()),
        ], 'IndexStatus');
    }
}
