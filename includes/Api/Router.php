<?php

declare(strict_types=1);

namespace WooNooW\Api;

use Throwable;
use WooNooW\Core\Container;
use WooNooW\Core\Environment;
use WooNooW\Core\Features;
use WP_Error;
use WP_REST_Request;
use WP_REST_Response;

/** Registers the routes, and takes each request through permission, store state, validation and its handler. */
final readonly class Router
{
    public function __construct(private Container $container, private Environment $environment)
    {
    }

    public function registerRoutes(): void
    {
        $byPath = [];
        foreach (Features::ROUTES as $feature) {
            foreach ($feature::all() as $route) {
                $byPath[$route->path][] = $route;
            }
        }
        foreach ($byPath as $path => $routes) {
            $pattern = preg_replace(
                ['/\{((?:\w+_)?id)\}/', '/\{([a-z_]+)\}/'],
                ['(?P<$1>\d+)', '(?P<$1>[\w-]+)'],
                $path,
            );
            register_rest_route(
                Route::NAMESPACE,
                $pattern ?: '/',
                array_map($this->endpoint(...), $routes) + ['schema' => static fn (): array => $routes[0]->output],
            );
        }
    }

    /** @return array<string, mixed> */
    private function endpoint(Route $route): array
    {
        return [
            'methods' => $route->method,
            'permission_callback' => static fn (): bool => current_user_can($route->capability),
            'callback' => fn (WP_REST_Request $request): WP_REST_Response|WP_Error => $this->answer($route, $request),
            // Listed for discovery only. WordPress would check them before the permission; the Validator does it after.
            'args' => array_map(
                static fn (array $property): array => ['sanitize_callback' => null, 'required' => false] + $property,
                $route->input['properties'] ?? [],
            ),
        ];
    }

    private function answer(Route $route, WP_REST_Request $request): WP_REST_Response|WP_Error
    {
        try {
            $this->guard($route);
            $sent = (array) $request->get_json_params() + $request->get_body_params() + $request->get_query_params();
            $input = Validator::check($route->input, $sent);
            foreach ($request->get_url_params() as $name => $value) {
                $input[$name] = $name === 'id' || str_ends_with((string) $name, '_id') ? (int) $value : $value;
            }
            [$class, $method] = $route->handler;
            $result = $this->container->get($class)->$method($input, $request);

            return $result instanceof WP_REST_Response ? $result : new WP_REST_Response($result, $route->status);
        } catch (Throwable $error) {
            return ApiError::from($error)->toWordPress();
        }
    }

    private function guard(Route $route): void
    {
        if ($route->needsWooCommerce && $this->environment->wooCommerceVersion() === null) {
            throw new ApiError(
                'woocommerce_inactive',
                __('This needs WooCommerce, which is not active.', 'woonoow'),
                503,
            );
        }
        $problem = $route->needsStore ? $this->environment->problem() : null;
        if ($problem !== null) {
            throw new ApiError($this->environment->state()->value, $problem['message'], 503);
        }
    }
}
