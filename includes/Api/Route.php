<?php

declare(strict_types=1);

namespace WooNooW\Api;

/** One method on one path of `woonoow/v1`. */
final readonly class Route
{
    public const NAMESPACE = 'woonoow/v1';

    /**
     * @param string $path `{id}` and `{…_id}` match digits; any other `{name}` matches a slug.
     * @param array{class-string, string} $handler Built on demand. Takes the valid input, path values included, and the request.
     * @param array<string, mixed> $output
     * @param array<string, mixed> $input
     */
    public function __construct(
        public string $method,
        public string $path,
        public string $capability,
        public array $handler,
        public array $output,
        public array $input = [],
        public bool $needsWooCommerce = false,
        public int $status = 200,
        public bool $needsStore = true,
    ) {
    }
}
