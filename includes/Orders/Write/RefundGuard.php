<?php

declare(strict_types=1);

namespace WooNooW\Orders\Write;

use RuntimeException;
use WC_Order_Refund;
use WooNooW\Core\Container;
use WooNooW\Core\Hooks;
use WooNooW\Core\Locks;
use WooNooW\Core\Money;
use WooNooW\Orders\Store\OrderRecord;
use WooNooW\Orders\Store\OrderStore;

/** Keeps refunds that race, from any screen, within what was paid. WooCommerce checks before it writes, without a lock. */
final readonly class RefundGuard implements Hooks
{
    public function __construct(private Container $container)
    {
    }

    public function register(): void
    {
        add_action('woocommerce_create_refund', $this->check(...), PHP_INT_MAX);
    }

    /** The lock is held until the refund is stored with its total. WooCommerce turns an exception into its usual error. */
    private function check(WC_Order_Refund $refund): void
    {
        $locks = $this->container->get(Locks::class);
        $name = 'refunds:' . $refund->get_parent_id();
        $locks->acquire($name);
        $order =
            $this->container->get(OrderStore::class)->load([$refund->get_parent_id()])[$refund->get_parent_id()] ??
            null;
        if ($order !== null && $this->exceeds($order, $refund)) {
            $locks->release($name);
            throw new RuntimeException(
                esc_html__(
                    'Another refund was made at the same time, and together they exceed what was paid.',
                    'woonoow',
                ),
            );
        }
        $release = static function (WC_Order_Refund $saved) use (&$release, $refund, $locks, $name): void {
            if ($saved === $refund) {
                remove_action('woocommerce_after_order_refund_object_save', $release);
                $locks->release($name);
            }
        };
        add_action('woocommerce_after_order_refund_object_save', $release);
    }

    private function exceeds(OrderRecord $order, WC_Order_Refund $refund): bool
    {
        // WooCommerce has stored this refund once already, with the sum of its lines.
        unset($order->refunds[$refund->get_id()]);

        return $order->refunded() + Money::toMinor($refund->get_amount(), $order->decimals) >
            $order->minor('total_amount');
    }
}
