<?php

declare(strict_types=1);

namespace WooNooW\Api;

use WooNooW\Core\Container;
use WooNooW\Core\Environment;
use WooNooW\Core\Migrations;
use WooNooW\Core\Plugin;
use WooNooW\Core\StoreState;

final readonly class SystemController
{
    public function __construct(private Container $container, private Environment $environment)
    {
    }

    /** @return array{ok: true} */
    public function ping(): array
    {
        return ['ok' => true];
    }

    /** @return array<string, mixed> */
    public function health(): array
    {
        $state = $this->environment->state();
        $database = $this->container->get(Migrations::class)->version();

        return [
            'ok' => $state->canRead() && $database >= Migrations::LATEST,
            'state' => $state->value,
            'read_only' => $state === StoreState::ReadOnly,
            'hpos' => $this->environment->hpos(),
            'version' => Plugin::VERSION,
            'database_version' => $database,
            'php' => PHP_VERSION,
            'wordpress' => get_bloginfo('version'),
            'woocommerce' => $this->environment->wooCommerceVersion(),
        ];
    }
}
