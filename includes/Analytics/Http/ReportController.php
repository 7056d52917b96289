<?php

declare(strict_types=1);

namespace WooNooW\Analytics\Http;

use WooNooW\Analytics\ReportRunner;
use WooNooW\Analytics\Reports\CategoriesReport;
use WooNooW\Analytics\Reports\CouponsReport;
use WooNooW\Analytics\Reports\CustomersReport;
use WooNooW\Analytics\Reports\DownloadsReport;
use WooNooW\Analytics\Reports\OrdersReport;
use WooNooW\Analytics\Reports\OverviewReport;
use WooNooW\Analytics\Reports\ProductsReport;
use WooNooW\Analytics\Reports\RevenueReport;
use WooNooW\Analytics\Reports\StockReport;
use WooNooW\Analytics\Reports\TaxesReport;
use WooNooW\Core\Container;
use WP_REST_Request;

/** Answers each report's route with the class of that name. */
final readonly class ReportController
{
    private const REPORTS = [
        'overview' => OverviewReport::class,
        'revenue' => RevenueReport::class,
        'orders' => OrdersReport::class,
        'products' => ProductsReport::class,
        'categories' => CategoriesReport::class,
        'customers' => CustomersReport::class,
        'coupons' => CouponsReport::class,
        'taxes' => TaxesReport::class,
        'downloads' => DownloadsReport::class,
        'stock' => StockReport::class,
    ];

    public function __construct(private Container $container, private ReportRunner $runner)
    {
    }

    /**
     * @param array<string, mixed> $input
     * @return array<string, mixed>
     */
    public function show(array $input, WP_REST_Request $request): array
    {
        return $this->runner->run(
            $this->container->get(self::REPORTS[strtolower(basename($request->get_route()))]),
            $input,
        );
    }
}
