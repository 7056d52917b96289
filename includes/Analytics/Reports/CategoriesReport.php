<?php

declare(strict_types=1);

namespace WooNooW\Analytics\Reports;

use WooNooW\Analytics\Breakdowns\CategoryRows;
use WooNooW\Analytics\Breakdowns\StockRows;
use WooNooW\Analytics\Report;
use WooNooW\Analytics\Scope;
use WooNooW\Index\Sales\Dimension;

final readonly class CategoriesReport implements Report
{
    public function __construct(
        private ProductsReport $products,
        private CategoryRows $categories,
        private StockRows $stock,
    ) {
    }

    public function measure(Scope $scope): array
    {
        return $this->products->measure($scope);
    }

    public function breakDown(Scope $scope, array $figures): array
    {
        return [
            'overview' => $this->stock->counts(),
            'by_category' => $this->categories->of($scope, $scope->byKey(Dimension::Product)),
        ];
    }
}
