<?php

declare(strict_types=1);

namespace WooNooW\Orders\Pricing;

use WC_Cart;
use WC_Coupon;
use WC_Data_Store;
use WC_Discounts;
use WC_Order;
use WooNooW\Core\Text;

/** Applies an order's coupons to the cart. One that the order has already keeps its terms, even if expired, used up or deleted. */
final class CartCoupons
{
    /** @var array<string, array<string, mixed>> Terms by code. */
    private array $kept = [];

    /** @param list<string>|null $wanted Null to keep the order's coupons. */
    public function __construct(
        private readonly Quote $quote,
        private readonly WC_Order $order,
        private readonly ?array $wanted,
    ) {
        foreach ($order->get_coupons() as $line) {
            // [ID, code, type or null for fixed_cart, amount, free shipping], written since WooCommerce 8.7.
            $info = json_decode((string) $line->get_meta('coupon_info'), true);
            $this->kept[self::key($line->get_code())] = match (true) {
                is_array($info) && isset($info[3]) => [
                    'discount_type' => $info[2] ?? 'fixed_cart',
                    'amount' => (string) $info[3],
                ],
                wc_get_coupon_id_by_code($line->get_code()) > 0 => [],
                default => [
                    'discount_type' => 'fixed_cart',
                    'amount' =>
                        (string) ((float) $line->get_discount() +
                            (wc_prices_include_tax() ? (float) $line->get_discount_tax() : 0)),
                ],
            };
        }
    }

    /** Codes are compared without regard to case. */
    public static function key(string $code): string
    {
        return wc_strtolower(wc_format_coupon_code($code));
    }

    /** @return array<string, callable> */
    public function filters(): array
    {
        $lifted = ['date_expires' => null, 'usage_limit' => 0, 'usage_limit_per_user' => 0, 'email_restrictions' => []];
        $filters = [
            'woocommerce_get_shop_coupon_data' => fn (mixed $data, mixed $code): mixed => $data ?:
            (is_string($code) && isset($this->kept[self::key($code)]) && !wc_get_coupon_id_by_code($code)
                ? $this->kept[self::key($code)]
                : false),
        ];
        foreach ([...array_keys($lifted), 'discount_type', 'amount'] as $property) {
            $filters["woocommerce_coupon_get_$property"] = function (
                mixed $value,
                WC_Coupon $coupon
            ) use (
                $property,
                $lifted,
            ): mixed {
                $terms = $this->kept[self::key($coupon->get_code())] ?? null;

                return $terms === null ? $value : ($terms + $lifted + [$property => $value])[$property];
            };
        }

        return $filters;
    }

    public function apply(WC_Cart $cart): void
    {
        $codes = $this->wanted ?? array_values($this->order->get_coupon_codes());
        if ($codes === []) {
            return;
        }
        // A minimum spend is judged by the subtotal.
        $cart->calculate_totals();
        $applied = [];
        foreach ($codes as $index => $code) {
            $coupon = new WC_Coupon(wc_format_coupon_code($code));
            $problem = $this->problem($coupon, $code, $applied, $cart);
            if ($problem === null) {
                $applied[self::key($code)] = $coupon;
            } else {
                $this->quote->errors["coupons.$index"] = $problem;
            }
        }
        $cart->set_applied_coupons(
            array_values(array_map(static fn (WC_Coupon $coupon): string => $coupon->get_code(), $applied)),
        );
    }

    /** @param array<string, WC_Coupon> $applied */
    private function problem(WC_Coupon $coupon, string $code, array $applied, WC_Cart $cart): ?string
    {
        $isNew = !isset($this->kept[self::key($code)]);
        if ($isNew && !wc_coupons_enabled()) {
            return __("Coupons are switched off in WooCommerce's settings.", 'woonoow');
        }
        // WooCommerce would take a number for a coupon's ID.
        if ((!$coupon->get_id() && !$coupon->get_virtual()) || self::key($coupon->get_code()) !== self::key($code)) {
            /* translators: %s: coupon code */
            return sprintf(__('There is no coupon "%s".', 'woonoow'), $code);
        }
        if (isset($applied[self::key($code)])) {
            return __('This coupon is on the order already.', 'woonoow');
        }
        $alone = array_filter(
            [$coupon, ...array_values($applied)],
            static fn (WC_Coupon $each): bool => $each->get_individual_use(),
        );
        if ($applied !== [] && $alone !== [] && ($isNew || array_diff_key($applied, $this->kept) !== [])) {
            /* translators: %s: coupon code */
            return sprintf(__('The coupon "%s" cannot be combined with others.', 'woonoow'), reset($alone)->get_code());
        }
        $verdict = (new WC_Discounts($cart))->is_coupon_valid($coupon);
        if (is_wp_error($verdict)) {
            return Text::fromHtml($verdict->get_error_message());
        }
        // The cart knows a guest only by their email, and leaves this check to the checkout.
        $limit = $this->order->get_customer_id() === 0 && $coupon->get_id() ? $coupon->get_usage_limit_per_user() : 0;
        if (
            $limit > 0 &&
            WC_Data_Store::load('coupon')->__call('get_usage_by_email', [
                $coupon,
                strtolower($this->order->get_billing_email()),
            ]) >= $limit
        ) {
            return Text::fromHtml($coupon->get_coupon_error(WC_Coupon::E_WC_COUPON_USAGE_LIMIT_REACHED));
        }

        return null;
    }
}
