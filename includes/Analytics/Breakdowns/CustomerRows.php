<?php

declare(strict_types=1);

namespace WooNooW\Analytics\Breakdowns;

use WooNooW\Analytics\Scope;
use WooNooW\Index\Sales\CustomerTotals;
use WooNooW\Orders\OrderSearch;

/** The customers who spent most in the period. */
final readonly class CustomerRows
{
    public function __construct(private CustomerTotals $totals, private OrderSearch $orders)
    {
    }

    /** @return list<array<string, mixed>> */
    public function top(Scope $scope, int $orders, int $defaultLimit): array
    {
        $top = $this->totals->top(
            $scope->currency,
            $scope->period->start,
            $scope->period->end,
            $scope->limit($defaultLimit),
            $orders,
        );
        $people = $this->orders->buyers(array_column($top, 'customer'));

        return array_map(
            static fn (array $row): array => $people[$row['customer']] + [
                'orders' => $row['orders'],
                'spent' => $scope->money($row['spent']),
                'lifetime_value' => $scope->money($row['lifetime']),
            ],
            $top,
        );
    }
}
