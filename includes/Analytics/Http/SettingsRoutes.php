<?php

declare(strict_types=1);

namespace WooNooW\Analytics\Http;

use WooNooW\Api\Route;
use WooNooW\Api\Routes;
use WooNooW\Api\Schema as S;

/** The limits of the customer segments, and the digest mail. */
final class SettingsRoutes implements Routes
{
    public static function all(): array
    {
        $fields = self::limits()['properties'] + [
            'digest' => S::enum(['off', 'daily', 'weekly']),
            'digest_recipients' => S::list(S::string(100, 1), 20),
        ];
        $settings = S::object($fields, 'AnalyticsSettings');
        $route = static fn (
            string $method,
            string $path,
            string $action,
            array $output,
            array $input = [],
        ): Route => new Route(
            $method,
            "/analytics/$path",
            'manage_woocommerce',
            [SettingsController::class, $action],
            $output,
            $input,
        );

        return [
            $route('GET', 'settings', 'show', $settings),
            $route(
                'PATCH',
                'settings',
                'update',
                $settings,
                ['title' => 'AnalyticsSettingsInput', 'required' => []] + $settings,
            ),
            $route(
                'POST',
                'digest',
                'sendSample',
                S::object(['recipient' => S::string()]),
                S::describe(
                    'Mails the latest digest to the current user.',
                    S::object(['digest' => S::enum(['daily', 'weekly'])]),
                ),
            ),
        ];
    }

    /** @return array<string, mixed> */
    public static function limits(): array
    {
        return S::object(
            [
                'vip_orders' => S::describe('A VIP has this many orders or more.', S::integer(1, 100000)),
                'vip_spend' => S::describe("Or a lifetime value over this, in the report's currency.", S::amount()),
                'at_risk_days' => S::integer(1, 3650),
            ],
            'SegmentLimits',
        );
    }
}
