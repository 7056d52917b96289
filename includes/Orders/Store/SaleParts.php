<?php

declare(strict_types=1);

namespace WooNooW\Orders\Store;

use WooNooW\Core\Money;

/**
 * Splits an order's total into goods, fees, shipping and each tax, and takes its refunds out of those parts. In the
 * order's minor units. Whatever is stored, the parts of the order and of each refund add up to its amount.
 */
final class SaleParts
{
    public const SHIPPING = 'shipping';
    /** Fee lines, and whatever part of the total no line explains. */
    public const FEES = 'fees';

    /** @var array<int|string, int> What is not yet refunded: items by line ID, SHIPPING, FEES, and `tax:` with a rate's ID. */
    public array $left = [];

    /** @var array<int, int> Thousandths of units by line ID. */
    public array $unitsLeft = [];

    public function __construct(private readonly OrderRecord $order)
    {
        $decimals = $order->decimals;
        foreach ($order->linesOf('line_item') as $id => $line) {
            $this->left[$id] = $line->total($decimals);
            $this->unitsLeft[$id] = Money::toMinor($line->qty(), 3);
        }
        $this->left[self::FEES] = array_sum(
            array_map(static fn (Line $fee): int => $fee->total($decimals), $order->linesOf('fee')),
        );
        $this->left[self::SHIPPING] = $order->minor('shipping_total_amount');

        $weights = [];
        foreach ($order->linesOf('tax') as $line) {
            $key = 'tax:' . (int) ($line->meta['rate_id'] ?? 0);
            $weights[$key] =
                ($weights[$key] ?? 0) +
                Money::toMinor($line->meta['tax_amount'] ?? 0, $decimals + 4) +
                Money::toMinor($line->meta['shipping_tax_amount'] ?? 0, $decimals + 4);
        }
        $tax = $order->tax();
        $this->left += $weights === [] && $tax === 0 ? [] : Money::allocate($tax, $weights ?: ['tax:0' => 1]);

        $unexplained = $order->minor('total_amount') - array_sum($this->left);
        $this->left[
            ($this->isRounding($unexplained) ? $this->largestItem($this->left) : null) ?? self::FEES
        ] += $unexplained;
    }

    /** @return array{array<int|string, int>, array<int, int>} The amounts and the units that the refund takes, positive. */
    public function refund(OrderRecord $refund): array
    {
        $amount = -Money::toMinor($refund->row['total_amount'], $this->order->decimals);
        [$taken, $units] = $this->named($refund);
        if ($amount > 0 && $amount === array_sum($this->left)) {
            // Nothing stays of an order that is refunded in full, whichever lines the last refund named.
            [$taken, $units] = [$this->left, $this->unitsLeft];
        } elseif ($amount !== array_sum($taken)) {
            $taken = $this->reconcile($taken, $amount);
        }
        foreach ($taken as $part => $minor) {
            $this->left[$part] = ($this->left[$part] ?? 0) - $minor;
        }
        foreach ($units as $id => $count) {
            $this->unitsLeft[$id] -= $count;
        }

        return [array_filter($taken), array_filter($units)];
    }

    /** @return array{array<int|string, int>, array<int, int>} What the refund's own lines say. */
    private function named(OrderRecord $refund): array
    {
        $decimals = $this->order->decimals;
        $taken = [];
        $units = [];
        foreach ($refund->linesOf('line_item', 'fee', 'shipping') as $line) {
            $id = (int) ($line->meta['_refunded_item_id'] ?? 0);
            $part = match ($line->type) {
                'fee' => self::FEES,
                'shipping' => self::SHIPPING,
                default => isset($this->unitsLeft[$id]) ? $id : null,
            };
            if ($part === null) {
                // Its line has been deleted since, so only the amount is left to spread.
                continue;
            }
            $taken[$part] = ($taken[$part] ?? 0) - $line->total($decimals);
            foreach ($line->taxes($decimals) as $rate => $minor) {
                $taken["tax:$rate"] = ($taken["tax:$rate"] ?? 0) - $minor;
            }
            if (is_int($part)) {
                $units[$part] = min(
                    $this->unitsLeft[$part],
                    ($units[$part] ?? 0) + abs(Money::toMinor($line->qty(), 3)),
                );
            }
        }

        return [$taken, $units];
    }

    /**
     * @param array<int|string, int> $taken
     * @return array<int|string, int> Adding up to the amount.
     */
    private function reconcile(array $taken, int $amount): array
    {
        $rest = $amount - array_sum($taken);
        $item = $this->isRounding($rest) ? $this->largestItem($taken) : null;
        if ($item !== null) {
            $taken[$item] += $rest;

            return $taken;
        }
        if ($rest < 0 && array_sum($taken) > 0) {
            return Money::allocate($amount, $taken);
        }
        $weights = [];
        foreach ($this->left as $part => $minor) {
            $weights[$part] = $minor - ($taken[$part] ?? 0);
        }
        // More can have gone back than is left, if the order was edited after its refund.
        $spread = max(0, min($rest, array_sum($weights)));
        foreach (Money::allocate($spread, $weights) as $part => $minor) {
            $taken[$part] = ($taken[$part] ?? 0) + $minor;
        }
        $taken[self::FEES] = ($taken[self::FEES] ?? 0) + $rest - $spread;

        return $taken;
    }

    /** Lines are rounded one by one, so each can be a unit off. */
    private function isRounding(int $difference): bool
    {
        return abs($difference) <= count($this->order->lines);
    }

    /** @param array<int|string, int> $parts */
    private function largestItem(array $parts): ?int
    {
        $items = array_filter(array_intersect_key($parts, $this->unitsLeft));

        return $items === [] ? null : (int) array_search(max($items), $items, true);
    }
}
