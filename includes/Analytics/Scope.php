<?php

declare(strict_types=1);

namespace WooNooW\Analytics;

use Closure;
use WooNooW\Core\Money;
use WooNooW\Core\Sql;
use WooNooW\Index\Sales\Dimension;
use WooNooW\Index\Sales\Recipe;
use WooNooW\Index\Sales\Sums;
use WooNooW\Index\Sales\Totals;

/** What a report was asked for, with the ways to read and write its numbers. */
final class Scope
{
    /** @var array<string, int> How many rows each ranked breakdown had before the limit. */
    public array $rowCounts = [];

    /**
     * @param array<string, mixed> $input
     * @param int $decimals The fewest that an amount is written with.
     */
    public function __construct(
        private readonly Totals $totals,
        public readonly Recipe $recipe,
        public readonly Period $period,
        public readonly string $currency,
        private readonly int $decimals,
        public readonly array $input,
    ) {
    }

    public function during(Period $period): self
    {
        return new self($this->totals, $this->recipe, $period, $this->currency, $this->decimals, $this->input);
    }

    /** @return array<string, Sums> */
    public function byDay(Dimension $dimension, ?Sql $only = null): array
    {
        return $this->totals->byDay($dimension, $this->currency, $this->period->start, $this->period->end, $only);
    }

    /** @return array<int|string, Sums> */
    public function byKey(Dimension $dimension, ?Sql $only = null): array
    {
        return $this->totals->byKey($dimension, $this->currency, $this->period->start, $this->period->end, $only);
    }

    public function sum(Dimension $dimension, ?Sql $only = null): Sums
    {
        return $this->totals->sum($dimension, $this->currency, $this->period->start, $this->period->end, $only);
    }

    public function limit(int $default = 100): int
    {
        return $this->input['limit'] ?? $default;
    }

    /**
     * The largest rows, with their keys. Equal ones keep their order.
     *
     * @template K of array-key
     * @template T
     * @param array<K, T> $rows
     * @param Closure(T): (int|float) $size
     * @return array<K, T>
     */
    public function rank(string $name, array $rows, Closure $size, int $defaultLimit = 100): array
    {
        $this->rowCounts[$name] = count($rows);
        $sizes = array_map($size, $rows);
        arsort($sizes);
        $kept = [];
        foreach (array_slice(array_keys($sizes), 0, $this->limit($defaultLimit)) as $key) {
            $kept[$key] = $rows[$key];
        }

        return $kept;
    }

    /** Exact: an amount that has more decimals than the store uses keeps them. */
    public function money(int $amount): string
    {
        $places = $this->recipe->scale;
        while ($places > $this->decimals && $amount % 10 === 0) {
            $amount = intdiv($amount, 10);
            $places--;
        }

        return Money::format($amount, $places);
    }

    /** Rounded to the minor unit. Zero if there is nothing to divide by. */
    public function average(int $amount, int $count, int $countScale = 1): string
    {
        $unit = 10 ** ($this->recipe->scale - $this->decimals);

        return Money::format($count > 0 ? Money::share($amount, $countScale, $count * $unit) : 0, $this->decimals);
    }

    public static function units(int $thousandths): int|float
    {
        return $thousandths / 1000;
    }

    public static function ratio(int|float $part, int|float $whole, int $times = 1): ?float
    {
        return $whole > 0 ? round($times * $part / $whole, 2) : null;
    }
}
