<?php

declare(strict_types=1);

namespace WooNooW\Index\Sales;

use Generator;

/** Collects changes to the totals, so that a batch of orders writes each row once. */
final class Ledger
{
    /** The day of the rows that have none. */
    public const TIMELESS = '1970-01-01';

    /** @var array<string, Sums> By dimension, currency, day and key, joined by tabs. */
    private array $entries = [];

    /** @var array<string, array<string, Sums>> By currency and customer, joined by a tab; then by day. */
    public array $customerDays = [];

    /** @param int $sign 1 to add the sale, -1 to take it out. */
    public function addSale(Sale $sale, int $sign): void
    {
        $first = $sale->movements[0];
        $this->add(
            Dimension::Status,
            $sale->currency,
            $first->day,
            "$sale->status|$sale->paymentMethod",
            new Sums(
                orders: 1,
                units: (int) ($sale->processingSeconds !== null),
                gross: $first->amount,
                extra: $sale->processingSeconds ?? 0,
            ),
            $sign,
        );
        $slot = "$sale->status|$sale->weekday|$sale->hour|$sale->paymentMethod";
        $this->add(
            Dimension::Hour,
            $sale->currency,
            $first->day,
            $slot,
            new Sums(orders: 1, gross: $first->amount),
            $sign,
        );
        foreach ($sale->counted ? $sale->movements : [] as $index => $movement) {
            $this->addMovement($sale, $movement, (int) ($index === 0), $sign);
        }
    }

    public function add(Dimension $dimension, string $currency, string $day, string $key, Sums $sums, int $sign): void
    {
        $entry = "$dimension->value\t$currency\t$day\t$key";
        if ($sign === 1 && !isset($this->entries[$entry])) {
            $this->entries[$entry] = clone $sums;
        } else {
            ($this->entries[$entry] ??= new Sums())->add($sums, $sign);
        }
    }

    /**
     * Each entry for its day and again for its month, so that a long period reads few rows.
     *
     * @return Generator<array{array{int, string, string, string, string}, Sums}> The row's primary key, and what to add to it.
     */
    public function rows(): Generator
    {
        $months = [];
        foreach ($this->entries as $entry => $sums) {
            [$dimension, $currency, $day, $key] = explode("\t", $entry, 4);
            if (Dimension::from((int) $dimension)->hasDays() && array_filter($sums->values()) !== []) {
                yield [[(int) $dimension, $currency, 'd', $day, $key], $sums];
            }
            ($months["$dimension\t$currency\t" . substr($day, 0, 8) . "01\t$key"] ??= new Sums())->add($sums);
        }
        foreach ($months as $entry => $sums) {
            [$dimension, $currency, $day, $key] = explode("\t", $entry, 4);
            if (array_filter($sums->values()) !== []) {
                yield [[(int) $dimension, $currency, 'm', $day, $key], $sums];
            }
        }
    }

    /** @param int $orders 1 for the order itself, 0 for a refund. */
    private function addMovement(Sale $sale, Movement $movement, int $orders, int $sign): void
    {
        $currency = $sale->currency;
        $day = $movement->day;
        $back = $orders - 1;
        $tax = array_sum($movement->taxes);
        $net = $movement->amount - $tax - $movement->shipping;
        $money = new Sums(
            $orders,
            0,
            $orders * $movement->amount,
            $back * $movement->amount,
            $net,
            $tax,
            $movement->shipping,
        );
        $this->add(Dimension::Payment, $currency, $day, $sale->paymentMethod, $money, $sign);
        $this->add(Dimension::Shipping, $currency, $day, $sale->shippingMethod, $money, $sign);
        $this->add(Dimension::Location, $currency, $day, $sale->location, $money, $sign);
        if ($sale->customer !== null) {
            ($this->customerDays["$currency\t$sale->customer"][$day] ??= new Sums())->add($money, $sign);
        }

        $products = [];
        foreach ($movement->goods as $key => [$units, $amount]) {
            [$product, $variation, $name] = explode(':', $key, 3) + [2 => ''];
            $sums = new Sums($orders, $units, refunds: $back * $amount, net: $amount);
            if ($variation !== '0') {
                $this->add(Dimension::Variation, $currency, $day, $key, $sums, $sign);
            }
            // Two variations in one order are one order of the product.
            $product = $product === '0' ? "0:$name" : $product;
            $sums->orders = isset($products[$product]) ? 0 : $orders;
            $products[$product] = true;
            $this->add(Dimension::Product, $currency, $day, $product, $sums, $sign);
            $money->units += $units;
        }
        $money->extra = $movement->fees;
        $this->add(Dimension::Total, $currency, $day, '', $money, $sign);

        foreach ($movement->taxes as $rate => $amount) {
            $this->add(
                Dimension::Rate,
                $currency,
                $day,
                $rate,
                new Sums($orders, refunds: $back * $amount, tax: $amount),
                $sign,
            );
        }
        if ($tax !== 0) {
            $this->add(Dimension::Taxed, $currency, $day, '', new Sums($orders, tax: $tax), $sign);
        }
        foreach ($sale->discounts as $code => $discount) {
            $this->add(
                Dimension::Coupon,
                $currency,
                $day,
                (string) $code,
                new Sums($orders, net: $net, extra: $orders * $discount),
                $sign,
            );
        }
        if ($sale->discounts !== []) {
            $sums = new Sums(
                $orders,
                $orders * count($sale->discounts),
                net: $net,
                extra: $orders * array_sum($sale->discounts),
            );
            $this->add(Dimension::Couponed, $currency, $day, '', $sums, $sign);
        }
    }
}
