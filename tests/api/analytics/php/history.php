<?php

// Plays steps of a shop's history through WooCommerce's own API. Numbers in a step pick from what exists.

declare(strict_types=1);

add_filter('pre_wp_mail', '__return_true');
wp_set_current_user(1);

$shop = get_option('history_shop');
$pick = static fn (array $from, int $number) => $from === [] ? null : array_values($from)[$number % count($from)];
$time = static fn (int $hours): int => strtotime('2024-01-25 00:10 UTC') + $hours * HOUR_IN_SECONDS;
$refund = static fn (WC_Order $order, array $step, array $more) => wc_create_refund(
    $more + ['order_id' => $order->get_id(), 'date_created' => $time($step['hours'])],
);
$add = static function (WC_Order $order, array $lines) use ($pick, $shop): void {
    foreach ($lines as [$product, $qty]) {
        $product = wc_get_product($pick($shop['products'], $product));
        $product && $order->add_product($product, $qty, ['order' => $order]);
    }
};

foreach ($args['steps'] as $step) {
    $ids = $wpdb->get_col("SELECT id FROM {$wpdb->prefix}wc_orders WHERE type = 'shop_order' ORDER BY id DESC LIMIT 4");
    $order = $step['kind'] === 'place' ? new WC_Order() : wc_get_order($pick($ids, $step['order']) ?? -1);
    $email = "buyer{$step['person']}@example.org";
    if (!$order || ($order->has_status('trash') && !in_array($step['kind'], ['trash', 'delete'], true))) {
        continue;
    }
    $remaining = (int) round(100 * (float) $order->get_remaining_refund_amount());
    switch ($step['kind']) {
        case 'place':
            update_option('woocommerce_prices_include_tax', $step['number'] % 2 ? 'yes' : 'no');
            $order->set_props([
                'date_created' => $time($step['hours']),
                'currency' => $step['number'] % 5 ? 'USD' : 'EUR',
                'prices_include_tax' => wc_prices_include_tax(),
                'billing_email' => $step['flag'] ? strtoupper($email) : $email,
                'billing_country' => $pick(['GB', 'CA', 'US'], $step['order']),
                'customer_id' => $step['number'] % 3 ? 0 : (int) email_exists($email),
                'payment_method' => $pick(['bacs', 'cod', ''], $step['number']),
            ]);
            $order->save();
            $add($order, $step['lines']);
            $charges = [
                WC_Order_Item_Shipping::class => $step['number'] % 900,
                WC_Order_Item_Fee::class => $step['flag'] ? $step['number'] % 500 - 100 : 0,
            ];
            foreach (array_filter($charges) as $class => $cents) {
                $line = new $class();
                $line->set_name($class);
                $line->set_total((string) ($cents / 100));
                $order->add_item($line);
            }
            $order->calculate_totals();
            $step['number'] % 4 || $order->apply_coupon($pick($shop['coupons'], $step['order']));
            $order->update_status($pick(['processing', 'completed', 'completed', 'on-hold', 'pending'], $step['hours']));
            break;
        case 'edit':
            $order->set_billing_email($email);
            $step['flag'] && $order->set_date_created($time($step['hours']));
            $add($order, array_slice($step['lines'], 0, 1));
            $order->calculate_totals();
            break;
        case 'refund-amount':
            $remaining > 0 && $refund($order, $step, ['amount' => ($step['flag'] ? $remaining : 1 + $step['number'] % $remaining) / 100]);
            break;
        case 'refund-line':
            $line = $pick($order->get_items(['line_item', 'shipping']), $step['number']);
            $part = $line ? 1 / $line->get_quantity() : 0;
            $taxes = array_map(static fn ($tax) => round((float) $tax * $part, 2), $line?->get_taxes()['total'] ?? []);
            $net = round((float) $line?->get_total() * $part, 2);
            $net > 0 && $refund($order, $step, [
                'amount' => round($net + array_sum($taxes), 2),
                'line_items' => [$line->get_id() => ['qty' => (int) $step['flag'], 'refund_total' => $net, 'refund_tax' => $taxes]],
            ]);
            break;
        case 'delete-refund':
            $pick($order->get_refunds(), $step['number'])?->delete(true);
            break;
        case 'status':
            $order->update_status($pick(['completed', 'refunded', 'cancelled', 'processing', 'refunded', 'failed'], $step['number']));
            break;
        case 'trash':
            $order->has_status('trash') ? $order->untrash() : $order->delete();
            break;
        case 'delete':
            $order->delete(true);
            break;
        case 'account':
            require_once ABSPATH . 'wp-admin/includes/user.php';
            email_exists($email) ? wp_delete_user(email_exists($email)) : wc_create_new_customer($email);
            break;
    }
    // As between two requests.
    wp_cache_flush();
}
