<?php

declare(strict_types=1);

namespace WooNooW\Tests\Sample;

use WC_Order;

function amounts(WC_Order $order): array
{
    $amounts = [
        'total' => $order->get_total(),
        'cart tax' => $order->get_cart_tax(),
        'shipping' => $order->get_shipping_total(),
        'shipping tax' => $order->get_shipping_tax(),
        'discount' => $order->get_discount_total(),
    ];
    foreach ($order->get_items(['line_item', 'fee', 'shipping']) as $id => $item) {
        $amounts += ["item $id" => $item->get_total(), "item $id tax" => $item->get_total_tax()];
    }

    return array_map(static fn (mixed $amount): string => wc_format_decimal($amount, 2), $amounts);
}

/** Amounts before and after WooCommerce works out coupons, taxes and totals afresh. */
function recalculate(array $ids): array
{
    return rolledBack(static fn (): array => array_map(static function (int $id): array {
        $order = wc_get_order($id);
        $sample = amounts($order);
        $order->recalculate_coupons();
        $order->calculate_totals();

        return ['id' => $id, 'sample' => $sample, 'woocommerce' => amounts($order)];
    }, $ids));
}

/** Analytics rows before and after WooCommerce imports the orders into empty tables. */
function reimport(array $ids): array
{
    $read = static fn (): array => array_map('WooNooW\Tests\Sample\reportRows', array_merge(...array_map('WooNooW\Tests\Sample\family', $ids)));

    return rolledBack(static function () use ($ids, $read): array {
        $sample = $read();
        foreach (array_keys(reportRows(0)) as $table) {
            rows("DELETE FROM {{$table}}");
        }
        array_map('WooNooW\Tests\Sample\importToAnalytics', $ids);

        return ['sample' => $sample, 'woocommerce' => $read()];
    });
}

/** The first customers in Analytics, before and after WooCommerce makes them again from their orders. */
function reimportCustomers(int $count): array
{
    $read = static fn (): array => array_map(
        static fn (array $row): array => array_diff_key($row, ['customer_id' => true]),
        rows("SELECT * FROM {wc_customer_lookup} ORDER BY customer_id LIMIT $count"),
    );

    return rolledBack(static function () use ($count, $read): array {
        $sample = $read();
        $orders = rows("SELECT order_id FROM {wc_order_stats} WHERE parent_id = 0 AND customer_id <= $count ORDER BY order_id");
        rows('DELETE FROM {wc_customer_lookup}');
        rows('DELETE FROM {wc_order_stats}');
        array_map('WooNooW\Tests\Sample\importToAnalytics', array_map('intval', array_column($orders, 'order_id')));

        return ['sample' => $sample, 'woocommerce' => $read()];
    });
}
