<?php

declare(strict_types=1);

namespace WooNooW\Orders\Write;

use WC_Coupon;
use WC_Data;
use WC_Order;
use WC_Order_Item;
use WC_Order_Item_Coupon;
use WC_Order_Item_Tax;
use WooNooW\Core\Text;
use WooNooW\Orders\Pricing\CartCoupons;
use WooNooW\Orders\Pricing\Quote;

/** Brings an order's lines and totals to those of a quote. Lines that stay keep their ID and their meta. */
final readonly class OrderLines
{
    private const AMOUNTS = [
        'line_item' => ['quantity', 'subtotal', 'total', 'taxes', 'subtotal_tax', 'total_tax'],
        'fee' => ['name', 'tax_class', 'tax_status', 'amount', 'total', 'taxes', 'total_tax'],
        'shipping' => ['method_title', 'total', 'taxes'],
        'tax' => ['rate_code', 'label', 'compound', 'rate_percent', 'tax_total', 'shipping_tax_total'],
        'coupon' => ['discount', 'discount_tax'],
    ];

    public function __construct(private WooOrders $orders)
    {
    }

    /** Saves the order. Call it within a transaction. */
    public function write(Quote $quote, WC_Order $order): void
    {
        $old = $order->get_items(array_keys(self::AMOUNTS));
        $codesBefore = array_map(CartCoupons::key(...), $order->get_coupon_codes());
        $holdsStock = $order->get_id() > 0 && $order->get_order_stock_reduced();
        $stockNotes = [];

        foreach ($this->pairs($quote, $order) as ['item' => $new, 'replaces' => $id]) {
            if ($id === null) {
                $order->add_item($new);
            } else {
                $old[$id]->set_props($this->read($new, self::AMOUNTS[$new->get_type()]));
                unset($old[$id]);
            }
        }
        foreach ($old as $id => $removed) {
            $stockNotes[] = $holdsStock ? $this->adjustStock($removed, 0) : null;
            $order->remove_item($id);
        }
        $totals = ['shipping_total', 'discount_total', 'discount_tax', 'cart_tax', 'shipping_tax', 'total'];
        $order->set_props($this->read($quote->draft, $totals) + ['prices_include_tax' => wc_prices_include_tax()]);
        $order->update_meta_data('is_vat_exempt', $quote->draft->get_meta('is_vat_exempt'));
        $this->orders->save($order);

        foreach ($holdsStock ? $order->get_items() : [] as $item) {
            $stockNotes[] = $this->adjustStock($item, -1);
        }
        if (array_filter($stockNotes) !== []) {
            $order->add_order_note(
                /* translators: %s: products with their stock before and after */
                Text::toHtml(sprintf(__('Stock adjusted: %s', 'woonoow'), implode(', ', array_filter($stockNotes)))),
            );
        }
        $this->countCoupons($order, $codesBefore);
    }

    /** @return list<array{item: WC_Order_Item, replaces: int|string|null}> */
    private function pairs(Quote $quote, WC_Order $order): array
    {
        $rates = array_flip(
            array_map(static fn (WC_Order_Item_Tax $line): int => $line->get_rate_id(), $order->get_taxes()),
        );
        $codes = array_flip(
            array_map(
                static fn (WC_Order_Item_Coupon $line): string => CartCoupons::key($line->get_code()),
                $order->get_coupons(),
            ),
        );

        return array_values([
            ...$quote->items,
            ...$quote->fees,
            ...$quote->shipping,
            ...array_map(
                static fn (WC_Order_Item_Tax $line): array => [
                    'item' => $line,
                    'replaces' => $rates[$line->get_rate_id()] ?? null,
                ],
                $quote->draft->get_taxes(),
            ),
            ...array_map(
                static fn (WC_Order_Item_Coupon $line): array => [
                    'item' => $line,
                    'replaces' => $codes[CartCoupons::key($line->get_code())] ?? null,
                ],
                $quote->draft->get_coupons(),
            ),
        ]);
    }

    /**
     * Not get_data(), which leaves out whatever has not been saved.
     *
     * @param list<string> $properties
     * @return array<string, mixed>
     */
    private function read(WC_Data $object, array $properties): array
    {
        return array_combine(
            $properties,
            array_map(static fn (string $property): mixed => $object->{"get_$property"}('edit'), $properties),
        );
    }

    /** @param int $qty -1 for the line's own. */
    private function adjustStock(WC_Order_Item $item, int $qty): ?string
    {
        require_once constant('WC_ABSPATH') . 'includes/admin/wc-admin-functions.php';
        $change = wc_maybe_adjust_line_item_product_stock($item, $qty);

        return is_array($change) ? Text::decode($item->get_name()) . " {$change['from']} → {$change['to']}" : null;
    }

    /** @param array<string> $before */
    private function countCoupons(WC_Order $order, array $before): void
    {
        if (!$order->get_recorded_coupon_usage_counts()) {
            wc_update_coupon_usage_counts($order->get_id());

            return;
        }
        $after = array_map(CartCoupons::key(...), $order->get_coupon_codes());
        $user = (string) ($order->get_customer_id() ?: $order->get_billing_email());
        foreach (array_diff($before, $after) as $code) {
            (new WC_Coupon($code))->decrease_usage_count($user);
        }
        foreach (array_diff($after, $before) as $code) {
            (new WC_Coupon($code))->increase_usage_count($user, $order);
        }
    }
}
