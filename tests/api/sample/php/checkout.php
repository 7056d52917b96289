<?php

declare(strict_types=1);

namespace WooNooW\Tests\Sample;

use WC_Cart;
use WC_Payment_Gateway;

/** Leaves WooCommerce's checkout, which would otherwise end the request. It catches exceptions, but not errors. */
final class Placed extends \Error
{
}

function offerCardGateway(array $order): void
{
    $gateway = new class ($order) extends WC_Payment_Gateway {
        public function __construct(private readonly array $order)
        {
            [$this->id, $this->title, $this->enabled] = ['stripe', 'Credit card', 'yes'];
        }

        // phpcs:ignore PSR1.Methods.CamelCapsMethodName -- WooCommerce's name.
        public function process_payment($id): array
        {
            $this->order['steps'][0]['to'] === 'failed'
                ? wc_get_order($id)->update_status('failed', 'The card was declined.')
                : wc_get_order($id)->payment_complete($this->order['transactionId']);

            return ['result' => 'success'];
        }
    };
    WC()->payment_gateways()->payment_gateways[] = $gateway;
}

/** Puts the shop back to the day of the order: goods on the shelf, the coupon still valid, perhaps no sale yet. */
function fillCart(array $order): void
{
    add_filter('woocommerce_coupon_get_date_expires', '__return_null');
    foreach ($order['lines'] as ['sku' => $sku, 'quantity' => $quantity]) {
        $product = wc_get_product(wc_get_product_id_by_sku($sku));
        $product->set_props(['stock_quantity' => 100] + ($order['saleIsOn'] ? [] : ['sale_price' => '']));
        $product->save();
        WC()->cart->add_to_cart($product->get_id(), $quantity);
    }
    if (isset($order['coupon'])) {
        WC()->cart->apply_coupon($order['coupon']);
    }
    if (isset($order['fee'])) {
        add_action('woocommerce_cart_calculate_fees', static fn (WC_Cart $cart) => $cart->add_fee($order['fee']['name'], $order['fee']['amount'] / 100, true));
    }
}

/** Submits the classic checkout form, and returns the new order's ID. */
function checkOut(array $order): int
{
    wp_set_current_user($order['member'] ? (int) email_exists($order['form']['billing_email']) : 0);
    $_SERVER['REMOTE_ADDR'] = $order['ip'];
    $_SERVER['HTTP_USER_AGENT'] = $order['browser'];
    wc_load_cart();
    WC()->cart->empty_cart();
    offerCardGateway($order);
    WC()->customer->set_props($order['form']);
    fillCart($order);
    WC()->cart->calculate_totals();

    $leave = static fn (int $id) => throw new Placed('', $id);
    if (($order['steps'][0]['by'] ?? '') !== 'gateway') {
        add_action('woocommerce_checkout_order_processed', $leave, PHP_INT_MAX);
    }
    add_filter('woocommerce_payment_successful_result', static fn (array $result, int $id) => $leave($id), 10, 2);
    $_REQUEST = $_POST = wp_slash($order['form'] + ['woocommerce-process-checkout-nonce' => wp_create_nonce('woocommerce-process_checkout')]);
    try {
        WC()->checkout()->process_checkout();
    } catch (Placed $placed) {
        return $placed->getCode();
    }

    throw new \RuntimeException('WooCommerce refused the checkout: ' . wp_json_encode(wc_get_notices('error')));
}
