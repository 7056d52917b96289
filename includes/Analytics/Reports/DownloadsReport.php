<?php

declare(strict_types=1);

namespace WooNooW\Analytics\Reports;

use DateTimeImmutable;
use WooNooW\Analytics\Breakdowns\ProductRows;
use WooNooW\Analytics\Report;
use WooNooW\Analytics\Scope;
use WooNooW\Core\Clock;
use WooNooW\Core\Database;
use WooNooW\Core\Sql;
use WooNooW\Index\Sales\Sums;
use WooNooW\Orders\OrderSearch;

/** From WooCommerce's download log, which has one row for each download and no currency. */
final readonly class DownloadsReport implements Report
{
    /** Every time zone's days begin on a quarter of an hour. */
    private const SLOT_MINUTES = 15;

    /** The same key as a sale's customer. */
    private const CUSTOMER = "COALESCE(
        CONCAT('#', COALESCE(NULLIF(p.user_id, 0), (SELECT MIN(ID) FROM {users} u WHERE u.user_email = p.user_email AND u.user_email != ''))),
        LOWER(p.user_email))";

    public function __construct(private Database $db, private ProductRows $products, private OrderSearch $orders)
    {
    }

    public function measure(Scope $scope): array
    {
        $slots = $this->db->pairs(
            "SELECT TIMESTAMPDIFF(MINUTE, '1970-01-01', l.timestamp) DIV ?, COUNT(*) FROM {wc_download_log} l WHERE ? GROUP BY 1 ORDER BY 1",
            [self::SLOT_MINUTES, $this->during($scope)],
        );
        $days = [];
        foreach ($slots as $slot => $count) {
            $day = (new DateTimeImmutable('@' . (int) $slot * self::SLOT_MINUTES * 60))
                ->setTimezone($scope->recipe->zone)
                ->format('Y-m-d');
            ($days[$day] ??= new Sums())->add(new Sums((int) $count));
        }
        ksort($days);
        $whole = $this->counts($scope, 'NULL', '')[0];

        return [
            [
                'total_downloads' => $whole['downloads'],
                'customers' => $whole['customers'],
                'downloads_per_customer' => Scope::ratio($whole['downloads'], $whole['customers']),
                'unique_downloads' => $whole['unique_downloads'],
            ],
            $scope->period->chart($days, static fn (Sums $bucket): array => ['downloads' => $bucket->orders]),
        ];
    }

    public function breakDown(Scope $scope, array $figures): array
    {
        $byProduct = $scope->rank(
            'by_product',
            $this->counts($scope, 'COALESCE(p.product_id, 0)', 'GROUP BY 1'),
            static fn (array $row): int => $row['downloads'],
        );
        $byCustomer = $this->counts(
            $scope,
            self::CUSTOMER,
            "GROUP BY 1 HAVING name IS NOT NULL ORDER BY downloads DESC, 1 LIMIT {$scope->limit()}",
        );
        $scope->rowCounts['by_customer'] = $figures['customers'];
        $products = $this->products->describe(array_map(intval(...), array_column($byProduct, 'name')));
        $people = $this->orders->buyers(array_column($byCustomer, 'name'));

        return [
            'by_product' => array_values(
                array_map(
                    static fn (array $row): array => [
                        'id' => (int) $row['name'],
                        'name' =>
                            $row['name'] === '0'
                                ? __('Access since withdrawn', 'woonoow')
                                : $products[(int) $row['name']]['name'],
                    ] + $row,
                    $byProduct,
                ),
            ),
            'by_customer' => array_map(
                static fn (array $row): array => $people[$row['name']] + array_diff_key($row, ['customers' => 0]),
                $byCustomer,
            ),
        ];
    }

    /** @return list<array{name: string, downloads: int, unique_downloads: int, customers: int}> */
    private function counts(Scope $scope, string $name, string $grouping): array
    {
        $rows = $this->db->rows(
            "SELECT $name AS name, SUM(l.downloads) AS downloads, COUNT(*) AS files, COUNT(DISTINCT " .
                self::CUSTOMER .
                ") AS customers
            FROM (SELECT permission_id, COUNT(*) AS downloads FROM {wc_download_log} l WHERE ? GROUP BY 1) l
            LEFT JOIN {woocommerce_downloadable_product_permissions} p USING (permission_id) $grouping",
            [$this->during($scope)],
        );

        return array_map(
            static fn (array $row): array => [
                'name' => (string) $row['name'],
                'downloads' => (int) $row['downloads'],
                'unique_downloads' => (int) $row['files'],
                'customers' => (int) $row['customers'],
            ],
            $rows,
        );
    }

    private function during(Scope $scope): Sql
    {
        return new Sql('l.timestamp >= ? AND l.timestamp < ?', [
            Clock::dayStart($scope->period->start),
            Clock::dayStart($scope->period->end, 1),
        ]);
    }
}
