<?php

// The figures of a period, summed from WC_Order objects in cents. It shares no code with the plugin.

declare(strict_types=1);

$cents = static fn ($amount): int => (int) round(100 * round((float) $amount, 2));
$day = static fn (WC_Abstract_Order $record): string => wp_date('Y-m-d', $record->get_date_created()->getTimestamp());
$within = static fn (string $date): bool => $date >= $args['date_start'] && $date <= $args['date_end'];

/** Each pot's exact share rounded down, then a cent each to the largest fractions. */
$spread = static function (int $amount, array $pots): array {
    $whole = array_sum($pots);
    $shares = array_map(static fn (int $pot): int => (int) floor($amount * $pot / $whole), $pots);
    $fractions = array_map(static fn (int $pot): int => (($amount * $pot) % $whole + $whole) % $whole, $pots);
    while (array_sum($shares) < $amount) {
        $next = array_search(max($fractions), $fractions, true);
        $shares[$next]++;
        $fractions[$next] = -1;
    }

    return $shares;
};

$sums = [];
$add = static function (string $name, int $value) use (&$sums): void {
    $sums[$name] = ($sums[$name] ?? 0) + $value;
};
$orderDays = [];

foreach (wc_get_orders(['limit' => -1, 'type' => 'shop_order', 'currency' => $args['currency']]) as $order) {
    if ($order->has_status(['pending', 'failed', 'cancelled', 'checkout-draft'])) {
        continue;
    }
    $email = strtolower($order->get_billing_email());
    $person = $order->get_user() ? $order->get_user()->user_email : $email;
    $orderDays[$person][] = $day($order);

    $pots = array_map(static fn ($item): int => $cents($item->get_total()), $order->get_items());
    $units = array_map(static fn ($item): int => $item->get_quantity(), $order->get_items());
    $pots += ['fees' => $cents($order->get_total_fees()), 'shipping' => $cents($order->get_shipping_total())];
    foreach ($order->get_taxes() as $tax) {
        $pots["rate {$tax->get_rate_id()}"] = $cents($tax->get_tax_total()) + $cents($tax->get_shipping_tax_total());
    }
    $book = static function (array $amounts, array $counts, int $sign) use ($order, $add, $person): void {
        $net = 0;
        foreach ($amounts as $pot => $amount) {
            $add(is_int($pot) ? "product {$order->get_item($pot)->get_product_id()}" : $pot, $sign * $amount);
            $net += is_int($pot) || $pot === 'fees' ? $sign * $amount : 0;
        }
        $add('net', $net);
        $add('units', $sign * array_sum($counts));
        $add("spent $person", $sign * array_sum($amounts));
        foreach ($order->get_coupon_codes() as $code) {
            $add("coupon net $code", $net);
        }
    };
    if ($within($day($order))) {
        $book($pots, $units, 1);
        $add('orders', 1);
        $add('gross', $cents($order->get_total()));
        foreach ($order->get_coupons() as $coupon) {
            $add("coupon discount {$coupon->get_code()}", $cents($coupon->get_discount()));
        }
    }

    $refunds = $order->get_refunds();
    usort($refunds, static fn ($a, $b): int => [$a->get_date_created(), $a->get_id()] <=> [$b->get_date_created(), $b->get_id()]);
    foreach ($refunds as $refund) {
        $amount = $cents($refund->get_amount());
        $taken = $back = [];
        foreach ($refund->get_items(['line_item', 'shipping']) as $line) {
            $pot = $line->is_type('shipping') ? 'shipping' : (int) $line->get_meta('_refunded_item_id');
            $taken[$pot] = -$cents($line->get_total());
            foreach ($line->get_taxes()['total'] as $rate => $tax) {
                $taken["rate $rate"] = -$cents($tax);
            }
            $back += is_int($pot) ? [$pot => min($units[$pot], -$line->get_quantity())] : [];
        }
        if ($amount === array_sum($pots)) {
            [$taken, $back] = [$pots, $units];
        } elseif ($taken === []) {
            $taken = $spread($amount, $pots);
        }
        foreach ($taken as $pot => $part) {
            $pots[$pot] = ($pots[$pot] ?? 0) - $part;
        }
        foreach ($back as $pot => $count) {
            $units[$pot] -= $count;
        }
        if ($within($day($refund))) {
            $book($taken, $back, -1);
            $add('refunds', $amount);
        }
    }
}

foreach ($orderDays as $person => $dates) {
    $add('customers', 1);
    $add('new', (int) $within(min($dates)));
    $add('returning', (int) (min($dates) < $args['date_start'] && array_filter($dates, $within) !== []));
    if (array_filter($dates, $within) === []) {
        unset($sums["spent $person"]);
    }
}

return (object) array_filter($sums);
