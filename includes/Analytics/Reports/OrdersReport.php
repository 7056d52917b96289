<?php

declare(strict_types=1);

namespace WooNooW\Analytics\Reports;

use WooNooW\Analytics\Breakdowns\StatusRows;
use WooNooW\Analytics\Period;
use WooNooW\Analytics\Report;
use WooNooW\Analytics\Scope;
use WooNooW\Core\Sql;
use WooNooW\Core\Statuses;
use WooNooW\Index\Sales\Dimension;
use WooNooW\Index\Sales\Sums;
use WooNooW\Orders\OrderSearch;

final readonly class OrdersReport implements Report
{
    private const STATUS = "SUBSTRING_INDEX(item, '|', 1)";

    public function __construct(private StatusRows $statuses, private OrderSearch $orders)
    {
    }

    public function measure(Scope $scope): array
    {
        $paying = $this->paying($scope);
        $days = $scope->byDay(Dimension::Status, Sql::all([$paying, $this->chosen($scope)]));
        $sums = Sums::of($days);
        $all = $scope->sum(Dimension::Status, $paying)->orders;
        $chart = $scope->period->chart(
            $days,
            static fn (Sums $bucket): array => ['orders' => $bucket->orders, 'gross' => $scope->money($bucket->gross)],
        );
        $rates = [];
        foreach (['completed', 'cancelled'] as $status) {
            $ended = $scope->byDay(Dimension::Status, Sql::all([$paying, new Sql(self::STATUS . ' = ?', [$status])]));
            $rates[$status] = Scope::ratio(Sums::of($ended)->orders, $all, 100);
            $chart = array_replace_recursive(
                $chart,
                $scope->period->chart($ended, static fn (Sums $bucket): array => [$status => $bucket->orders]),
            );
        }

        return [
            [
                'total_orders' => $sums->orders,
                'avg_order_value' => $scope->average($sums->gross, $sums->orders),
                'fulfillment_rate' => $rates['completed'],
                'cancellation_rate' => $rates['cancelled'],
                'avg_processing_time' => $sums->units > 0 ? (int) round($sums->extra / $sums->units) : null,
            ],
            array_values($chart),
        ];
    }

    public function breakDown(Scope $scope, array $figures): array
    {
        $weekdays = array_map(static fn (int $offset): int => (Period::firstWeekday() + $offset) % 7, range(0, 6));
        $slots = array_map(
            static fn (): array => array_map(static fn (): Sums => new Sums(), range(0, 23)),
            array_flip($weekdays),
        );
        foreach (
            $scope->byKey(Dimension::Hour, Sql::all([$this->paying($scope), $this->chosen($scope)])) as $key => $sums
        ) {
            [, $weekday, $hour] = explode('|', (string) $key);
            $slots[(int) $weekday][(int) $hour]->add($sums);
        }
        $row = static fn (Sums ...$parts): array => [
            'orders' => Sums::of($parts)->orders,
            'gross' => $scope->money(Sums::of($parts)->gross),
        ];
        $heatMap = [];
        foreach ($slots as $weekday => $hours) {
            foreach ($hours as $hour => $sums) {
                $heatMap[] = ['weekday' => $weekday, 'hour' => $hour] + $row($sums);
            }
        }
        $titles = $this->orders->paymentTitles();

        return [
            'by_status' => $this->statuses->of($scope, $scope->byKey(Dimension::Status, $this->paying($scope))),
            'by_hour' => array_map(
                static fn (int $hour): array => ['hour' => $hour] + $row(...array_column($slots, $hour)),
                range(0, 23),
            ),
            'by_day_of_week' => array_map(
                static fn (int $weekday): array => ['weekday' => $weekday] + $row(...$slots[$weekday]),
                $weekdays,
            ),
            'heat_map' => $heatMap,
            'payment_methods' => array_map(
                static fn (int|string $id, string $name): array => ['id' => (string) $id, 'name' => $name],
                array_keys($titles),
                $titles,
            ),
        ];
    }

    private function chosen(Scope $scope): Sql
    {
        $asked = Statuses::parse($scope->input['status'] ?? '');

        return $asked === []
            ? new Sql(self::STATUS . ' NOT IN (?)', [['', ...$scope->recipe->excluded]])
            : new Sql(self::STATUS . ' IN (?)', [$asked]);
    }

    private function paying(Scope $scope): Sql
    {
        $method = $scope->input['payment_method'] ?? '';

        return $method === '' ? new Sql('TRUE') : new Sql("SUBSTRING_INDEX(item, '|', -1) = ?", [$method]);
    }
}
