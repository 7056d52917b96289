<?php

declare(strict_types=1);

namespace WooNooW\Analytics;

use WooNooW\Core\Database;
use WooNooW\Core\DatabaseError;
use WooNooW\Core\Shop;
use WooNooW\Index\OrderIndex;
use WooNooW\Index\Sales\Recipe;
use WooNooW\Index\Sales\Totals;
use WooNooW\Orders\OrderSearch;

/** Runs a report for its period and the one it is compared with, on tables that are as fresh as a moment's work makes them. */
final readonly class ReportRunner
{
    public function __construct(
        private Database $db,
        private OrderIndex $index,
        private Totals $totals,
        private Shop $shop,
        private OrderSearch $orders,
    ) {
    }

    /**
     * @param array<string, mixed> $input
     * @return array<string, mixed>
     */
    public function run(Report $report, array $input): array
    {
        try {
            return $this->read($report, $input);
        } catch (DatabaseError $error) {
            if (!$error->isBrokenTable() || !str_contains($error->getMessage(), 'woonoow_')) {
                throw $error;
            }
            $this->index->discard($error);

            return $this->read($report, $input);
        }
    }

    /**
     * @param array<string, mixed> $input
     * @return array<string, mixed>
     */
    private function read(Report $report, array $input): array
    {
        $status = $this->index->freshen();

        // One snapshot, or an order arriving between two queries would make a report disagree with itself.
        return $this->db->snapshot(function () use ($report, $input, $status): array {
            $recipe = Recipe::current();
            $own = (string) get_option('woocommerce_currency', 'USD');
            $currency = strtoupper($input['currency'] ?? $own);
            $decimals = min($recipe->scale, max($this->shop->decimals(), $currency === $own ? 0 : 2));
            $period = Period::fromInput($input, fn (): array => $this->totals->extremes($currency));
            $scope = new Scope($this->totals, $recipe, $period, $currency, $decimals, $input);
            [$figures, $chart] = $report->measure($scope);
            $rest = $report->breakDown($scope, $figures);
            $earlier = $period->earlier($input['compare'] ?? 'previous');

            return [
                'period' => [
                    'date_start' => $period->start,
                    'date_end' => $period->end,
                    'granularity' => $period->granularity,
                ],
                'currency' => $currency,
                'currencies' => array_values(array_unique([$own, ...$this->totals->currencies()])),
                'counted_statuses' => array_values(array_filter($this->orders->statuses(), $recipe->counts(...))),
                'index' => $status,
                'overview' => $figures + ($rest['overview'] ?? []),
                'chart_data' => $chart,
                'comparison' =>
                    $earlier === null
                        ? null
                        : $this->compare($figures, $earlier, ...$report->measure($scope->during($earlier))),
                'row_counts' => (object) $scope->rowCounts,
            ] + $rest;
        });
    }

    /**
     * @param array<string, mixed> $now
     * @param array<string, mixed> $then
     * @param list<array<string, mixed>> $chart
     * @return array<string, mixed>
     */
    private function compare(array $now, Period $period, array $then, array $chart): array
    {
        $change = [];
        foreach ($now as $name => $value) {
            $change[$name] =
                $value === null
                    ? null
                    : Scope::ratio((float) $value - (float) $then[$name], abs((float) $then[$name]), 100);
        }

        return [
            'date_start' => $period->start,
            'date_end' => $period->end,
            'overview' => $then,
            'change' => $change,
            'chart_data' => $chart,
        ];
    }
}
