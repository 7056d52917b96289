<?php

declare(strict_types=1);

namespace WooNooW\Api;

use WooNooW\Core\Container;
use WooNooW\Core\Hooks;

/** The little of the REST layer that every request loads. */
final readonly class RestHooks implements Hooks
{
    public function __construct(private Container $container)
    {
    }

    public function register(): void
    {
        add_action('rest_api_init', fn () => $this->container->get(Router::class)->registerRoutes());
        if ($this->isOurRequest()) {
            $this->container->get(RouteDeferral::class)->register();
            // WooCommerce misses `?rest_route=` addresses, and would load its storefront, cart and session for them.
            add_filter('woocommerce_is_rest_api_request', '__return_true');
        }
    }

    private function isOurRequest(): bool
    {
        // phpcs:disable WordPress.Security -- Only compared with a constant, to choose what to load.
        $route = $_GET['rest_route'] ?? null;
        $path = explode('?', $_SERVER['REQUEST_URI'] ?? '')[0];
        // phpcs:enable

        return is_string($route)
            ? str_starts_with($route, '/' . Route::NAMESPACE . '/')
            : str_contains($path, '/' . rest_get_url_prefix() . '/' . Route::NAMESPACE . '/');
    }
}
