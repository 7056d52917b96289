<?php

declare(strict_types=1);

namespace WooNooW\Tests\Sample;

use WC_Order;

/** Takes each line's share of what WooCommerce charged, as its refund form proposes. */
function refund(WC_Order $order, array $step): void
{
    $lines = [];
    foreach ($order->get_items(['line_item', 'fee', 'shipping']) as $id => $item) {
        $isProduct = $item->is_type('line_item');
        $quantity = $isProduct ? $step['quantities'][$item->get_product()->get_sku()] ?? 0 : (int) $step['withCharges'];
        if ($quantity === 0) {
            continue;
        }
        $share = static fn (string $amount): float => round((float) $amount * $quantity / $item->get_quantity(), 2);
        $lines[$id] = [
            'qty' => $isProduct ? $quantity : 0,
            'refund_total' => $share($item->get_total()),
            'refund_tax' => array_map($share, $item->get_taxes()['total']),
        ];
    }
    $sum = array_sum(array_map(static fn (array $line): float => $line['refund_total'] + array_sum($line['refund_tax']), $lines));
    $refund = wc_create_refund([
        'order_id' => $order->get_id(),
        'amount' => wc_format_decimal($lines ? $sum : $step['amount'] / 100, 2),
        'reason' => $step['reason'],
        'line_items' => $lines,
        'restock_items' => $step['restock'],
    ]);
    if (is_wp_error($refund)) {
        throw new \RuntimeException($refund->get_error_message());
    }
}

/** Places a sample order again through WooCommerce, and returns the rows of both. */
function replay(array $order): array
{
    return rolledBack(static function () use ($order): array {
        $sampleId = wc_get_order_id_by_order_key($order['key']);
        $sample = orderRows((int) $sampleId);
        // Whether a buyer is returning depends on earlier orders only.
        rows("DELETE FROM {wc_order_stats} WHERE order_id >= $sampleId");

        $id = checkOut($order);
        wp_set_current_user(1);
        foreach ($order['steps'] as $step) {
            match ($step['kind']) {
                'status' => $step['by'] === 'staff' && wc_get_order($id)->update_status($step['to'], '', true),
                'note' => wc_get_order($id)->add_order_note($step['text'], (int) $step['toCustomer'], true),
                'refund' => refund(wc_get_order($id), $step),
            };
        }
        // The sample leaves out WooCommerce's reminder that a change of status moves no money.
        $reminders = rows("SELECT comment_ID FROM {comments} WHERE comment_post_ID = $id AND comment_content LIKE '%set to refunded%'");
        array_map('wc_delete_order_note', array_column($reminders, 'comment_ID'));
        importToAnalytics($id);

        return ['sample' => $sample, 'woocommerce' => orderRows($id)];
    });
}
