<?php

declare(strict_types=1);

namespace WooNooW\Analytics\Reports;

use WooNooW\Analytics\Breakdowns\CustomerRows;
use WooNooW\Analytics\Period;
use WooNooW\Analytics\Report;
use WooNooW\Analytics\Scope;
use WooNooW\Core\Clock;
use WooNooW\Core\Day;
use WooNooW\Core\Sql;
use WooNooW\Index\Sales\Buyer;
use WooNooW\Index\Sales\CustomerTotals;
use WooNooW\Index\Sales\Dimension;
use WooNooW\Index\Sales\Segments;
use WooNooW\Index\Sales\Sums;
use WooNooW\Index\Sales\Totals;

final readonly class CustomersReport implements Report
{
    private const COHORTS = 12;

    public function __construct(
        private Totals $totals,
        private CustomerTotals $customers,
        private CustomerRows $rows,
    ) {
    }

    public function measure(Scope $scope): array
    {
        $days = $scope->byDay(Dimension::Total);
        $new = 0;
        foreach ($days as $day => $sums) {
            $days[$day] = new Sums($sums->orders);
        }
        // A first order is a counted order, so its day is among these.
        foreach ($scope->byDay(Dimension::FirstOrder) as $day => $first) {
            $days[$day] = new Sums($days[$day]->orders ?? 0, $first->orders);
            $new += $first->orders;
        }
        $returning = $this->returning($scope, $scope->period->start, $scope->period->end);

        return [
            [
                'new_customers' => $new,
                'returning_customers' => $returning,
                'retention_rate' => Scope::ratio($returning, $new + $returning, 100),
            ],
            $scope->period->chart(
                $days,
                static fn (Sums $bucket): array => ['new_customers' => $bucket->units, 'orders' => $bucket->orders],
            ),
        ];
    }

    public function breakDown(Scope $scope, array $figures): array
    {
        $limits = Segments::current();
        $frequency = $this->totals->timeless(Dimension::Frequency, $scope->currency);
        $all = Sums::of($frequency);
        $oneTime = $frequency[1]->orders ?? 0;
        $vip =
            Sums::of(
                array_filter(
                    $frequency,
                    static fn (int|string $orders): bool => $orders >= $limits->vipOrders,
                    ARRAY_FILTER_USE_KEY,
                ),
            )->orders + $this->customers->countSpendingOver($scope->currency, $limits->vipMinor(), $limits->vipOrders);
        $atRisk = $this->totals->sum(Dimension::LastOrder, $scope->currency, '1000-01-01', $limits->atRiskSince())
            ->orders;
        $ofPeriod = ['new' => $figures['new_customers'], 'returning' => $figures['returning_customers']];
        $segments = $ofPeriod + [
            'one_time' => $oneTime,
            'repeat' => $all->orders - $oneTime,
            'vip' => $vip,
            'at_risk' => $atRisk,
        ];
        $scope->rowCounts['top_customers'] = array_sum($ofPeriod);

        return [
            'overview' => [
                'total_customers' => $all->orders,
                'vip' => $vip,
                'at_risk' => $atRisk,
                'avg_ltv' => $scope->average($all->net, $all->orders),
                'avg_orders_per_customer' => Scope::ratio($all->units, $all->orders),
            ],
            'segments' => array_map(
                static fn (string $id, int $customers): array => [
                    'id' => $id,
                    'store_level' => !isset($ofPeriod[$id]),
                    'customers' => $customers,
                ],
                array_keys($segments),
                $segments,
            ),
            'limits' => [
                'vip_orders' => $limits->vipOrders,
                'vip_spend' => $limits->vipSpend,
                'at_risk_days' => $limits->atRiskDays,
            ],
            'top_customers' => $this->rows->top($scope, $scope->sum(Dimension::Total)->orders, 25),
            'acquisition_chart' => $this->acquisition($scope),
            'ltv_distribution' => $this->bands($scope),
            'cohorts' => $this->cohorts($scope),
        ];
    }

    /** A returning customer has just one day in the period whose previous order lies before the period. */
    private function returning(Scope $scope, string $start, string $end): int
    {
        return $this->totals->sum(
            Dimension::Previous,
            $scope->currency,
            $start,
            $end,
            new Sql('item < ?', [$start]),
        )->orders;
    }

    /** @return list<array<string, mixed>> */
    private function acquisition(Scope $scope): array
    {
        $period = $scope->period;
        $firstOfWeek = new Sql('CAST(item AS UNSIGNED) > MOD(DAYOFWEEK(day) + 6 - ?, 7)', [Period::firstWeekday()]);
        $chart = array_replace_recursive(
            $period->chart(
                $scope->byDay(Dimension::FirstOrder),
                static fn (Sums $bucket): array => ['new_customers' => $bucket->orders],
            ),
            $period->chart(
                $scope->byDay(Dimension::Gap, $period->granularity === 'week' ? $firstOfWeek : null),
                static fn (Sums $bucket): array => [
                    'returning_customers' => $period->granularity === 'month' ? $bucket->units : $bucket->orders,
                ],
            ),
        );
        ['date' => $date, 'date_start' => $start, 'date_end' => $end] = $period->buckets[0];
        if ($date !== $start) {
            // The period begins within this step, and so does the step as a period of its own.
            $chart[0]['returning_customers'] = $this->returning($scope, $start, $end);
        }

        return array_values($chart);
    }

    /** @return list<array<string, mixed>> */
    private function bands(Scope $scope): array
    {
        $counts = $this->totals->timeless(Dimension::Lifetime, $scope->currency);
        $edges = array_map(intval(...), array_keys($counts));
        $unit = 10 ** $scope->recipe->scale;
        $bands = [];
        for ($from = min($edges ?: [1]); $from <= max($edges ?: [0]); $from = $to) {
            $to = Buyer::band($from)[1];
            $bands[] = [
                'from' => $scope->money($from * $unit),
                'to' => $scope->money($to * $unit),
                'customers' => $counts[$from]->orders ?? 0,
            ];
        }

        return $bands;
    }

    /** @return list<array<string, mixed>> */
    private function cohorts(Scope $scope): array
    {
        $last = Day::month(min($scope->period->end, Clock::today()));
        $months = array_map(static fn (int $back): string => Day::month($last, -$back), range(self::COHORTS - 1, 0));
        $counts = [];
        foreach ($this->totals->rows(Dimension::Cohort, $scope->currency, 'm', $months[0], $last) as $row) {
            $counts[$row['item']][$row['day']] = $row['sums']->orders;
        }
        $cohorts = [];
        foreach ($months as $index => $month) {
            if (isset($counts[$month])) {
                $returned = array_map(
                    static fn (string $later): int => $counts[$month][$later] ?? 0,
                    array_slice($months, $index + 1),
                );
                $cohorts[] = ['month' => $month, 'customers' => $counts[$month][$month] ?? 0, 'returned' => $returned];
            }
        }

        return $cohorts;
    }
}
