<?php

declare(strict_types=1);

namespace WooNooW\Analytics\Reports;

use WooNooW\Analytics\Report;
use WooNooW\Analytics\Scope;
use WooNooW\Index\Sales\Dimension;
use WooNooW\Index\Sales\Sums;

final class CouponsReport implements Report
{
    public function measure(Scope $scope): array
    {
        $days = $scope->byDay(Dimension::Couponed);
        $sums = Sums::of($days);

        return [[
            'total_discount' => $scope->money($sums->extra),
            'revenue_with_coupons' => $scope->money($sums->net),
            'orders_with_coupons' => $sums->orders,
            'coupons_used' => $sums->units,
            'avg_discount_per_order' => $scope->average($sums->extra, $sums->orders),
        ], $scope->period->chart($days, static fn (Sums $bucket): array => [
            'discount' => $scope->money($bucket->extra),
            'revenue' => $scope->money($bucket->net),
            'uses' => $bucket->units,
            'orders' => $bucket->orders,
        ])];
    }

    public function breakDown(Scope $scope, array $figures): array
    {
        $top = $scope->rank('coupons', $scope->byKey(Dimension::Coupon), static fn (Sums $sums): int => $sums->orders);

        return ['coupons' => array_map(static fn (int|string $code, Sums $sums): array => [
            'code' => (string) $code,
            'uses' => $sums->orders,
            'discount_amount' => $scope->money($sums->extra),
            'revenue_generated' => $scope->money($sums->net),
            'roi' => Scope::ratio($sums->net, $sums->extra),
        ], array_keys($top), $top)];
    }
}
