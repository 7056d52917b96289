<?php

declare(strict_types=1);

namespace WooNooW\Api;

use Closure;
use ReflectionFunction;
use WooNooW\Core\HookCallbacks;
use WooNooW\Core\Hooks;
use WP_REST_Request;
use WP_REST_Server;

/**
 * Holds back the registration of WordPress's and WooCommerce's own REST routes during one of our requests, and runs it
 * if something asks for a foreign route after all, as a webhook's payload does. Other plugins' callbacks always run.
 */
final class RouteDeferral implements Hooks
{
    private const FUNCTIONS = ['create_initial_rest_routes', 'register_initial_settings'];
    private const STORE_API = 'Automattic\WooCommerce\StoreApi\StoreApi';
    private const METHODS = [
        'Automattic\WooCommerce\RestApi\Server' => 'register_rest_routes',
        'Automattic\WooCommerce\Admin\API\Init' => 'rest_api_init',
        'Automattic\WooCommerce\Admin\Features\Blueprint\Init' => 'init_rest_api',
        'Automattic\WooCommerce\Admin\Features\ProductBlockEditor\Init' => 'register_layout_templates',
        'WC_Brands' => 'rest_api_register_routes',
        'WooCommerce' => 'register_wp_admin_settings',
    ];

    /** @var list<callable> */
    private array $held = [];

    public function register(): void
    {
        add_action('rest_api_init', $this->holdBack(...), PHP_INT_MIN);
        add_filter('rest_pre_dispatch', $this->catchUp(...), PHP_INT_MIN, 3);
    }

    private function holdBack(): void
    {
        $this->held = HookCallbacks::remove('rest_api_init', $this->canWait(...));
    }

    private function canWait(mixed $callback, int|string $priority): bool
    {
        if ($callback instanceof Closure) {
            // The Store API adds its routes at the default priority, and its authentication later.
            return $priority === 10 &&
                (new ReflectionFunction($callback))->getClosureScopeClass()?->name === self::STORE_API;
        }

        return HookCallbacks::isOneOf($callback, self::METHODS) || in_array($callback, self::FUNCTIONS, true);
    }

    private function catchUp(mixed $result, WP_REST_Server $server, WP_REST_Request $request): mixed
    {
        if (!str_starts_with($request->get_route(), '/' . Route::NAMESPACE . '/')) {
            while ($callback = array_shift($this->held)) {
                $callback($server);
            }
        }

        return $result;
    }
}
