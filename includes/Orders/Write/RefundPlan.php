<?php

declare(strict_types=1);

namespace WooNooW\Orders\Write;

use WooNooW\Api\ApiError;
use WooNooW\Core\Money;
use WooNooW\Orders\Store\Line;
use WooNooW\Orders\Store\OrderRecord;

/** Turns a request for a refund into exact amounts for each line and tax, from what is still unrefunded. */
final class RefundPlan
{
    public int $amount = 0;

    /** @var array<int, array{qty: int|float, parts: array<int, int>}> By line ID. Part 0 is the net amount; the others are taxes, by rate ID. */
    public array $lines = [];

    /** @var array<string, string> */
    private array $faults = [];

    /** @param array<string, mixed> $input */
    public function __construct(private readonly OrderRecord $order, array $input)
    {
        $remaining = $order->refundable();
        if ($remaining === 0) {
            throw new ApiError(
                'nothing_to_refund',
                $order->refunded() > 0
                    ? __('This order has been refunded in full.', 'woonoow')
                    : __('Nothing has been paid for this order, so nothing can be refunded.', 'woonoow'),
                409,
            );
        }
        $asked = isset($input['amount']) ? $this->minor($input['amount'], 'amount') : null;
        $items = $input['items'] ?? [];
        if ($items === [] && $asked === $remaining && ($input['restock'] ?? false)) {
            // All of the money, and the goods back on the shelf: that means all of the goods.
            $items = array_map(
                static fn (int $id): array => ['id' => $id],
                array_keys($order->linesOf('line_item', 'fee', 'shipping')),
            );
        }
        foreach ($items as $index => $item) {
            $this->addLine($item, "items.$index");
        }
        ApiError::refuseAny($this->faults);

        $sum = array_sum(array_map($this->lineAmount(...), array_keys($this->lines)));
        // Lines that were rounded one by one can miss the order's total by a unit each.
        $roundingOnly =
            abs($sum - $remaining) <= count($order->lines) && ($sum > $remaining || $this->takesEverything());
        $this->amount = $asked ?? ($roundingOnly ? $remaining : $sum);
        if ($this->amount < $sum) {
            $this->scaleDown();
        }
        if ($this->amount > $remaining) {
            $this->faults['amount'] = sprintf(
                /* translators: %s: an amount of money */
                __('At most %s can be refunded.', 'woonoow'),
                $order->money($remaining) . ' ' . $order->text('currency'),
            );
        } elseif ($this->amount < 0 || ($this->amount === 0 && array_sum(array_column($this->lines, 'qty')) == 0)) {
            $this->faults['amount'] = __('Choose items to refund, or enter an amount above zero.', 'woonoow');
        }
        ApiError::refuseAny($this->faults);
    }

    public function lineAmount(int $id): int
    {
        return array_sum($this->lines[$id]['parts'] ?? []);
    }

    public function tax(): int
    {
        return array_sum(
            array_map(static fn (array $line): int => array_sum($line['parts']) - $line['parts'][0], $this->lines),
        );
    }

    /** @param array<string, mixed> $item */
    private function addLine(array $item, string $path): void
    {
        $line = $this->order->linesOf('line_item', 'fee', 'shipping')[$item['id']] ?? null;
        if ($line === null || isset($this->lines[$line->id])) {
            $this->faults["$path.id"] = __('The order has no such line, or it is listed twice.', 'woonoow');

            return;
        }
        $counted = $line->type === 'line_item';
        $unitsLeft = $counted ? $line->qty() - $this->order->refundedQty($line) : 1;
        $qty = $item['qty'] ?? (isset($item['amount']) ? 0 : $unitsLeft);
        if ($qty > $unitsLeft || ($counted && $qty != wc_stock_amount($qty))) {
            $this->faults["$path.qty"] =
                $qty > $unitsLeft
                    ? /* translators: %s: number of units */
                    sprintf(__('Only %s left to refund.', 'woonoow'), $unitsLeft)
                    : __('Enter a whole number.', 'woonoow');

            return;
        }
        $left = $this->left($line);
        $amount = match (true) {
            isset($item['amount']) => $this->minor($item['amount'], "$path.amount"),
            $qty == $unitsLeft => array_sum($left),
            default => Money::share(array_sum($left), Money::toMinor($qty, 3), Money::toMinor($unitsLeft, 3)),
        };
        if (isset($item['amount']) && $amount > max(0, array_sum($left))) {
            $this->faults["$path.amount"] = sprintf(
                /* translators: %s: an amount of money */
                __('At most %s can be refunded.', 'woonoow'),
                $this->order->money(max(0, array_sum($left))),
            );
        } elseif ($amount !== 0 || ($counted && $qty > 0)) {
            $this->lines[$line->id] = [
                'qty' => $counted ? wc_stock_amount($qty) : 0,
                'parts' => Money::allocate($amount, $left),
            ];
        }
    }

    /** @return array<int, int> The line's net amount and taxes that no refund has taken. */
    private function left(Line $line): array
    {
        $decimals = $this->order->decimals;
        $left = [];
        foreach ([$line, ...$this->order->refundsOf($line)] as $each) {
            $taxes = $each->taxes($decimals);
            // Tax that names no rate can only go back as part of the net amount.
            foreach (
                [$each->total($decimals) + $each->tax($decimals) - array_sum($taxes)] + $taxes as $part => $minor
            ) {
                $left[$part] = ($left[$part] ?? 0) + $minor;
            }
        }

        return $left;
    }

    private function takesEverything(): bool
    {
        $lines = $this->order->linesOf('line_item', 'fee', 'shipping');

        return array_filter(
            $lines,
            fn (Line $line): bool => array_sum($this->left($line)) !== $this->lineAmount($line->id),
        ) === [];
    }

    private function scaleDown(): void
    {
        $ids = array_keys($this->lines);
        foreach (
            Money::allocate($this->amount, array_combine($ids, array_map($this->lineAmount(...), $ids))) as $id => $share
        ) {
            $this->lines[$id]['parts'] = Money::allocate($share, $this->lines[$id]['parts']);
        }
    }

    private function minor(string $amount, string $path): int
    {
        if (Money::places($amount) > $this->order->decimals) {
            /* translators: %d: number of decimal places */
            $this->faults[$path] = sprintf(__('Use at most %d decimal places.', 'woonoow'), $this->order->decimals);
        }

        return Money::toMinor($amount, $this->order->decimals);
    }
}
