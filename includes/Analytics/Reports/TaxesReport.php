<?php

declare(strict_types=1);

namespace WooNooW\Analytics\Reports;

use WooNooW\Analytics\Report;
use WooNooW\Analytics\Scope;
use WooNooW\Index\Sales\Dimension;
use WooNooW\Index\Sales\Sums;

final class TaxesReport implements Report
{
    public function measure(Scope $scope): array
    {
        $days = $scope->byDay(Dimension::Taxed);
        $sums = Sums::of($days);

        return [
            [
                'total_tax' => $scope->money($sums->tax),
                'orders_with_tax' => $sums->orders,
                'avg_tax_per_order' => $scope->average($sums->tax, $sums->orders),
            ],
            $scope->period->chart(
                $days,
                static fn (Sums $bucket): array => ['tax' => $scope->money($bucket->tax), 'orders' => $bucket->orders],
            ),
        ];
    }

    public function breakDown(Scope $scope, array $figures): array
    {
        $byTax = static fn (Sums $sums): int => $sums->tax;
        $rates = [];
        foreach ($scope->rank('by_rate', $scope->byKey(Dimension::Rate), $byTax) as $key => $sums) {
            [$id, $percent, $label] = explode('|', (string) $key, 3);
            $rates[] = [
                'id' => (int) $id,
                'name' => $label ?: __('Tax', 'woonoow'),
                'rate' => $percent === '' ? null : $percent,
                'orders' => $sums->orders,
                'tax_amount' => $scope->money($sums->tax),
                'refunded' => $scope->money($sums->refunds),
            ];
        }
        $locations = [];
        foreach ($scope->rank('by_location', $scope->byKey(Dimension::Location), $byTax) as $key => $sums) {
            [$country, $state] = explode('|', (string) $key, 2) + [1 => ''];
            $locations[] = [
                'country' => $country,
                'state' => $state,
                'orders' => $sums->orders,
                'net' => $scope->money($sums->net),
                'tax_amount' => $scope->money($sums->tax),
            ];
        }

        return ['by_rate' => $rates, 'by_location' => $locations];
    }
}
