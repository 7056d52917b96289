<?php

declare(strict_types=1);

namespace WooNooW\Compat;

use Closure;
use WC_Cart;
use WC_Customer;

/**
 * Lets WooCommerce's cart, shipping methods and gateways run as they would for a shopper, inside a staff request.
 * The shopper's saved cart and the staff member's own are left alone.
 */
final class ShopperContext
{
    /**
     * @template T
     * @param Closure(WC_Cart, WC_Customer): T $work
     * @return T
     */
    public static function run(int $customerId, Closure $work): mixed
    {
        $woo = WC();
        $before = [$woo->session, $woo->customer, $woo->cart, get_current_user_id()];
        include_once constant('WC_ABSPATH') . 'includes/wc-cart-functions.php';
        include_once constant('WC_ABSPATH') . 'includes/wc-notice-functions.php';
        $filters = [
            'woocommerce_cart_session_initialize' => '__return_false',
            'woocommerce_persistent_cart_enabled' => '__return_false',
        ];

        try {
            return TemporaryFilters::during($filters, static function () use ($woo, $customerId, $work): mixed {
                $woo->session = new MemorySession($customerId);
                $woo->session->set('cart', []);
                $woo->customer = new WC_Customer($customerId, true);
                $woo->cart = new WC_Cart();
                // The first look at a cart loads it, and clears a flag of the current user: so look as nobody.
                wp_set_current_user(0);
                $woo->cart->get_cart();
                // Prices by role and coupons limited by user both ask who is signed in.
                wp_set_current_user($customerId);

                return $work($woo->cart, $woo->customer);
            });
        } finally {
            [$woo->session, $woo->customer, $woo->cart] = $before;
            wp_set_current_user($before[3]);
        }
    }
}
