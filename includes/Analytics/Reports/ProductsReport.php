<?php

declare(strict_types=1);

namespace WooNooW\Analytics\Reports;

use WooNooW\Analytics\Breakdowns\ProductRows;
use WooNooW\Analytics\Breakdowns\StockRows;
use WooNooW\Analytics\Report;
use WooNooW\Analytics\Scope;
use WooNooW\Core\Sql;
use WooNooW\Index\Sales\Dimension;
use WooNooW\Index\Sales\Sums;

final readonly class ProductsReport implements Report
{
    public function __construct(private ProductRows $products, private StockRows $stock)
    {
    }

    public function measure(Scope $scope): array
    {
        // Goods are the net revenue without its fees.
        $days = array_map(
            static fn (Sums $day): Sums => new Sums(units: $day->units, net: $day->net - $day->extra),
            $scope->byDay(Dimension::Total),
        );
        $sums = Sums::of($days);

        return [
            $this->sold($scope, $sums) + ['avg_price' => $scope->average($sums->net, $sums->units, 1000)],
            $this->chart($scope, $days),
        ];
    }

    public function breakDown(Scope $scope, array $figures): array
    {
        $chosen = array_values(array_unique($scope->input['products'] ?? []));

        return [
            'overview' => $this->stock->counts(),
            'top_products' => $this->products->products($scope, 'top_products', $scope->byKey(Dimension::Product)),
            'variations' => $this->products->variations($scope),
            'trends' => array_map(
                fn (array $product): array => [
                    'id' => $product['id'],
                    'name' => $product['name'],
                    'chart_data' => $this->chart(
                        $scope,
                        $scope->byDay(Dimension::Product, new Sql('item = ?', [(string) $product['id']])),
                    ),
                ],
                $chosen === [] ? [] : array_values($this->products->describe($chosen)),
            ),
        ];
    }

    /**
     * @param array<string, Sums> $days
     * @return list<array<string, mixed>>
     */
    private function chart(Scope $scope, array $days): array
    {
        return $scope->period->chart($days, fn (Sums $bucket): array => $this->sold($scope, $bucket));
    }

    /** @return array<string, mixed> */
    private function sold(Scope $scope, Sums $sums): array
    {
        return ['items_sold' => Scope::units($sums->units), 'revenue' => $scope->money($sums->net)];
    }
}
