<?php

// Prints every route with its schemas as JSON.

declare(strict_types=1);

require __DIR__ . '/../../includes/autoload.php';

$routes = [];
foreach (WooNooW\Core\Features::ROUTES as $feature) {
    foreach ($feature::all() as $route) {
        $routes[] = [
            'method' => $route->method,
            'path' => $route->path,
            'capability' => $route->capability,
            'needsWooCommerce' => $route->needsWooCommerce,
            'input' => $route->input ?: null,
            'output' => $route->output,
        ];
    }
}
file_put_contents('php://stdout', json_encode($routes, JSON_THROW_ON_ERROR));
