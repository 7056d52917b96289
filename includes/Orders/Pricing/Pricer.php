<?php

declare(strict_types=1);

namespace WooNooW\Orders\Pricing;

use WC_Cart;
use WC_Customer;
use WC_Order;
use WooNooW\Api\AddressSchema;
use WooNooW\Api\ApiError;
use WooNooW\Compat\ShopperContext;
use WooNooW\Compat\TemporaryFilters;

/**
 * Prices an order with WooCommerce's own cart, and builds its lines with WooCommerce's own checkout. So tax, coupons,
 * shipping and other plugins' fees come out as they do in the shop. Nothing is saved.
 */
final class Pricer
{
    /** The input fields that have an order priced again. */
    public const FIELDS = ['items', 'fees', 'coupons', 'shipping_method', 'shipping_cost', 'shipping_title'];

    /** So that minor units, with guard digits, fit an integer. */
    private const MAX_TOTAL = 1e12;

    /**
     * @param array<string, mixed> $input
     * @param WC_Order $order A new or stored order, with its customer, addresses and payment method as they will be.
     */
    public function quote(array $input, WC_Order $order): Quote
    {
        $quote = new Quote(new DraftOrder());
        ShopperContext::run($order->get_customer_id(), function (
            WC_Cart $cart,
            WC_Customer $customer
        ) use (
            $input,
            $order,
            $quote,
        ): void {
            $this->introduce($customer, $order);
            $items = new CartItems($quote, $order, $input['items'] ?? null);
            $fees = new CartFees($quote, $order, $input['fees'] ?? null);
            $coupons = new CartCoupons($quote, $order, $input['coupons'] ?? null);
            $shipping = new CartShipping($quote, $order, $input);

            $filters = $items->filters() + $fees->filters() + $coupons->filters() + $shipping->filters();
            TemporaryFilters::during($filters, static function () use (
                $cart,
                $quote,
                $items,
                $coupons,
                $shipping,
            ): void {
                $items->fill($cart);
                $coupons->apply($cart);
                $cart->calculate_totals();
                $draft = $quote->draft;
                WC()->checkout()->set_data_from_cart($draft);
                $shipping->finish();
            });
        });
        if ((float) $quote->draft->get_subtotal() + (float) $quote->draft->get_total() >= self::MAX_TOTAL) {
            throw ApiError::invalid(['items' => __('The total is too large.', 'woonoow')]);
        }

        return $quote;
    }

    private function introduce(WC_Customer $customer, WC_Order $order): void
    {
        $billing = $order->get_address('billing');
        $addresses = [
            'billing' => $billing,
            'shipping' => $order->get_shipping_country() === '' ? $billing : $order->get_address('shipping'),
        ];
        $base = [
            'country' => WC()->countries->get_base_country(),
            'state' => WC()->countries->get_base_state(),
            'postcode' => WC()->countries->get_base_postcode(),
            'city' => WC()->countries->get_base_city(),
        ];
        foreach ($addresses as $type => $address) {
            // Without a country, an order is taxed where it goes, else where the store is.
            $address =
                ($address['country'] ?? '') !== ''
                    ? $address
                    : (($addresses['shipping']['country'] ?? '') !== '' ? $addresses['shipping'] : $base) + $address;
            foreach (array_intersect_key($address, AddressSchema::FIELDS) as $field => $value) {
                $customer->set_props(["{$type}_$field" => $value]);
            }
        }
        $customer->set_is_vat_exempt($order->get_meta('is_vat_exempt') === 'yes');
        $customer->set_calculated_shipping(true);
        WC()->session->set('chosen_payment_method', $order->get_payment_method());
    }
}
