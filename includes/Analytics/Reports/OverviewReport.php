<?php

declare(strict_types=1);

namespace WooNooW\Analytics\Reports;

use Throwable;
use WooNooW\Analytics\Breakdowns\CustomerRows;
use WooNooW\Analytics\Breakdowns\ProductRows;
use WooNooW\Analytics\Breakdowns\StatusRows;
use WooNooW\Analytics\Breakdowns\StockRows;
use WooNooW\Analytics\Report;
use WooNooW\Analytics\Scope;
use WooNooW\Catalog\Inventory;
use WooNooW\Core\Log;
use WooNooW\Index\Sales\Dimension;
use WooNooW\Index\Sales\Sums;
use WooNooW\Orders\OrderSearch;

final readonly class OverviewReport implements Report
{
    private const ROWS = 5;

    public function __construct(
        private StatusRows $statuses,
        private ProductRows $products,
        private CustomerRows $customers,
        private StockRows $stock,
        private Inventory $inventory,
        private OrderSearch $orders,
    ) {
    }

    public function measure(Scope $scope): array
    {
        $days = $scope->byDay(Dimension::Total);
        $series = static fn (Sums $sums): array => [
            'gross' => $scope->money($sums->gross),
            'net' => $scope->money($sums->net),
            'refunds' => $scope->money($sums->refunds),
            'avg_order_value' => $scope->average($sums->gross, $sums->orders),
            'orders' => $sums->orders,
            'items_per_order' => Scope::ratio(Scope::units($sums->units), $sums->orders),
        ];
        $whole = $series(Sums::of($days));

        return [
            [
                'gross_revenue' => $whole['gross'],
                'net_revenue' => $whole['net'],
                'refunds' => $whole['refunds'],
                'avg_order_value' => $whole['avg_order_value'],
                'total_orders' => $whole['orders'],
                'conversion_rate' => Scope::ratio($whole['orders'], $this->chances($scope)[1], 100),
                'items_per_order' => $whole['items_per_order'],
            ],
            $scope->period->chart($days, $series),
        ];
    }

    public function breakDown(Scope $scope, array $figures): array
    {
        $scarce = $this->inventory->units(true);
        $wanting = array_filter(
            $scarce,
            static fn (array $unit): bool => $unit['low'] || $unit['status'] === 'outofstock',
        );
        $low = $scope->rank(
            'low_stock',
            $wanting,
            static fn (array $unit): int|float => -($unit['quantity'] ?? 0),
            self::ROWS,
        );

        return [
            'conversion_basis' => $this->chances($scope)[0],
            'by_status' => $this->statuses->of($scope, $scope->byKey(Dimension::Status)),
            'top_products' => $this->products->products(
                $scope,
                'top_products',
                $scope->byKey(Dimension::Product),
                self::ROWS,
            ),
            'top_customers' => $this->customers->top($scope, $figures['total_orders'], self::ROWS),
            'recent_orders' => current_user_can('edit_shop_orders')
                ? $this->orders->newest(min(20, $scope->limit(self::ROWS)))
                : [],
            'low_stock' => $this->stock->present($scope, $low, $this->stock->sold($scope, $scarce)),
        ];
    }

    /** @return array{string, int} What an order is counted against, and how many of those the period had. */
    private function chances(Scope $scope): array
    {
        foreach (
            ['carts' => 'woonoow/analytics/carts_started', 'visitors' => 'woonoow/analytics/visitors'] as $basis => $hook
        ) {
            try {
                $count = apply_filters($hook, null, $scope->period->start, $scope->period->end, $scope->currency);
            } catch (Throwable $error) {
                Log::error("A callback on $hook failed.", $error);
                continue;
            }
            if (is_numeric($count)) {
                return [$basis, (int) $count];
            }
        }

        return ['none', 0];
    }
}
