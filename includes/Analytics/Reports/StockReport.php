<?php

declare(strict_types=1);

namespace WooNooW\Analytics\Reports;

use Closure;
use WooNooW\Analytics\Breakdowns\StockRows;
use WooNooW\Analytics\Report;
use WooNooW\Analytics\Scope;
use WooNooW\Catalog\Inventory;
use WooNooW\Core\Money;
use WooNooW\Core\Shop;
use WooNooW\Index\Sales\Dimension;
use WooNooW\Index\Sales\Sums;
use WooNooW\Index\Sales\Totals;

final readonly class StockReport implements Report
{
    /** A slow mover has stock for longer than this. */
    private const SLOW_DAYS = 90;

    public function __construct(
        private Totals $totals,
        private Inventory $inventory,
        private StockRows $rows,
        private Shop $shop,
    ) {
    }

    public function measure(Scope $scope): array
    {
        $days = $this->totals->byDay(
            Dimension::Total,
            $this->totals->currencies(),
            $scope->period->start,
            $scope->period->end,
        );
        $sold = static fn (Sums $sums): array => ['items_sold' => Scope::units($sums->units)];

        return [$sold(Sums::of($days)), $scope->period->chart($days, $sold)];
    }

    public function breakDown(Scope $scope, array $figures): array
    {
        $units = $this->inventory->units();
        $sold = $this->rows->sold($scope, $units);
        $having = static fn (string $key, mixed $value): array => array_filter(
            $units,
            static fn (array $unit): bool => $unit[$key] === $value,
        );
        $onHand = array_filter($units, static fn (array $unit): bool => $unit['quantity'] > 0);
        $cover = static fn (array $unit): ?float => StockRows::cover($scope, $unit['quantity'], $sold[$unit['id']] ?? 0);
        $list = fn (string $name, array $some, Closure $size): array => $this->rows->present(
            $scope,
            $scope->rank($name, $some, $size),
            $sold,
        );

        return [
            'overview' => $this->rows->counts($units) + [
                'in_stock_count' => count($having('status', 'instock')),
                'backorder_count' => count($having('status', 'onbackorder')),
                'stock_units' => array_sum(array_column($onHand, 'quantity')),
                'stock_value' => Money::format(
                    array_sum(array_map($this->rows->value(...), $onHand)),
                    $this->shop->decimals(),
                ),
            ],
            'low_stock' => $list(
                'low_stock',
                $having('low', true),
                static fn (array $unit): int|float => -$unit['quantity'],
            ),
            'out_of_stock' => $list(
                'out_of_stock',
                $having('status', 'outofstock'),
                static fn (array $unit): int => $sold[$unit['id']] ?? 0,
            ),
            // What did not sell at all comes first, the largest pile ahead.
            'slow_movers' => $list(
                'slow_movers',
                array_filter($onHand, static fn (array $unit): bool => ($cover($unit) ?? INF) > self::SLOW_DAYS),
                static fn (array $unit): float => $cover($unit) ?? 1e12 + $unit['quantity'],
            ),
            'days_of_cover' => $list(
                'days_of_cover',
                array_filter($onHand, static fn (array $unit): bool => $cover($unit) !== null),
                static fn (array $unit): float => -(float) $cover($unit),
            ),
        ];
    }
}
