<?php

declare(strict_types=1);

namespace WooNooW\Compat;

use WC_Payment_Gateway;

final class Gateways
{
    /**
     * Not WooCommerce's "available" ones: those are judged by a shopper's cart.
     *
     * @return array<string, WC_Payment_Gateway>
     */
    public static function enabled(): array
    {
        return array_filter(
            WC()->payment_gateways()->payment_gateways(),
            static fn (WC_Payment_Gateway $gateway): bool => $gateway->enabled === 'yes',
        );
    }
}
