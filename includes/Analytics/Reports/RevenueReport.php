<?php

declare(strict_types=1);

namespace WooNooW\Analytics\Reports;

use WooNooW\Analytics\Breakdowns\CategoryRows;
use WooNooW\Analytics\Breakdowns\ProductRows;
use WooNooW\Analytics\Report;
use WooNooW\Analytics\Scope;
use WooNooW\Index\Sales\Dimension;
use WooNooW\Index\Sales\Sums;
use WooNooW\Orders\OrderSearch;

final readonly class RevenueReport implements Report
{
    public function __construct(
        private ProductRows $products,
        private CategoryRows $categories,
        private OrderSearch $orders,
    ) {
    }

    public function measure(Scope $scope): array
    {
        $days = $scope->byDay(Dimension::Total);
        $sums = Sums::of($days);

        return [
            [
                'gross_revenue' => $scope->money($sums->gross),
                'net_revenue' => $scope->money($sums->net),
                'tax' => $scope->money($sums->tax),
                'shipping' => $scope->money($sums->shipping),
                'refunds' => $scope->money($sums->refunds),
                'avg_order_value' => $scope->average($sums->gross, $sums->orders),
                'total_orders' => $sums->orders,
                'fees' => $scope->money($sums->extra),
            ],
            $scope->period->chart($days, fn (Sums $bucket): array => $this->amounts($scope, $bucket)),
        ];
    }

    public function breakDown(Scope $scope, array $figures): array
    {
        $sold = $scope->byKey(Dimension::Product);
        $titles = $this->orders->paymentTitles();

        return [
            'by_product' => $this->products->products($scope, 'by_product', $sold),
            'by_category' => $this->categories->of($scope, $sold),
            'by_payment_method' => $this->methods(
                $scope,
                'by_payment_method',
                Dimension::Payment,
                ['' => __('No payment method', 'woonoow')] + $titles,
            ),
            'by_shipping_method' => $this->methods($scope, 'by_shipping_method', Dimension::Shipping, [
                '' => __('No shipping', 'woonoow'),
            ]),
        ];
    }

    /**
     * @param array<int|string, string> $names
     * @return list<array<string, mixed>>
     */
    private function methods(Scope $scope, string $name, Dimension $dimension, array $names): array
    {
        $top = $scope->rank($name, $scope->byKey($dimension), static fn (Sums $sums): int => $sums->gross);

        return array_map(
            fn (int|string $id, Sums $sums): array => ['id' => (string) $id, 'name' => $names[$id] ?? (string) $id] +
                $this->amounts($scope, $sums),
            array_keys($top),
            $top,
        );
    }

    /** @return array<string, int|string> */
    private function amounts(Scope $scope, Sums $sums): array
    {
        return [
            'gross' => $scope->money($sums->gross),
            'net' => $scope->money($sums->net),
            'tax' => $scope->money($sums->tax),
            'shipping' => $scope->money($sums->shipping),
            'refunds' => $scope->money($sums->refunds),
            'orders' => $sums->orders,
        ];
    }
}
