<?php

declare(strict_types=1);

namespace WooNooW\Index\Sales;

use WooNooW\Core\Database;
use WooNooW\Core\Sql;

/** The questions that need single customers. */
final readonly class CustomerTotals
{
    /** Looking one customer up costs about as much as scanning this many orders. */
    private const LOOKUP_COST = 4;

    public function __construct(private Database $db)
    {
    }

    /**
     * Nobody spends more in a period than in their lifetime. So a look at the biggest customers gives a sum that only
     * few others could beat, and for a long period that spares the scan of all its orders.
     *
     * @param int $orders How many the period has.
     * @return list<array{customer: string, orders: int, spent: int, lifetime: int}>
     */
    public function top(string $currency, string $start, string $end, int $limit, int $orders): array
    {
        $candidates = $limit * 8;
        for ($round = 0; $round < 2 && $candidates * self::LOOKUP_COST < $orders; $round++) {
            $best = $this->ranked(
                new Sql(
                    '
                (SELECT customer, currency FROM {woonoow_customers} WHERE currency = ? ORDER BY gross DESC LIMIT ?) c
                STRAIGHT_JOIN {woonoow_customer_days} d FORCE INDEX (PRIMARY) ON d.customer = c.customer AND d.currency = c.currency
                ',
                    [$currency, $candidates],
                ),
                $currency,
                $start,
                $end,
                $limit,
            );
            $rivals = (int) $this->db->value(
                'SELECT COUNT(*) FROM (SELECT 1 FROM {woonoow_customers} WHERE currency = ? AND gross >= ? LIMIT ?) rivals',
                [$currency, $best[$limit - 1]['spent'] ?? PHP_INT_MIN + 1, intdiv($orders, self::LOOKUP_COST) + 1],
            );
            if ($rivals <= $candidates) {
                return $best;
            }
            $candidates = $rivals;
        }

        return $this->ranked(new Sql('{woonoow_customer_days} d FORCE INDEX (day)'), $currency, $start, $end, $limit);
    }

    /** Those over a lifetime value who have fewer than so many orders. */
    public function countSpendingOver(string $currency, int $spent, int $fewerOrdersThan): int
    {
        return (int) $this->db->value(
            'SELECT COUNT(*) FROM {woonoow_customers} WHERE currency = ? AND gross > ? AND spent > ? AND orders < ?',
            [$currency, $spent, $spent, $fewerOrdersThan],
        );
    }

    /** @return list<array{customer: string, orders: int, spent: int, lifetime: int}> */
    private function ranked(Sql $days, string $currency, string $start, string $end, int $limit): array
    {
        $rows = $this->db->rows(
            '
            SELECT best.*, whole.spent AS lifetime FROM (
                SELECT d.customer, SUM(d.orders) AS orders, SUM(d.gross - d.refunds) AS spent FROM ?
                WHERE d.currency = ? AND d.day BETWEEN ? AND ?
                GROUP BY d.customer HAVING SUM(d.orders) > 0 ORDER BY spent DESC, d.customer LIMIT ?
            ) best STRAIGHT_JOIN {woonoow_customers} whole ON whole.customer = best.customer AND whole.currency = ?
            ORDER BY best.spent DESC, best.customer',
            [$days, $currency, $start, $end, $limit, $currency],
        );

        return array_map(
            static fn (array $row): array => [
                'customer' => (string) $row['customer'],
                'orders' => (int) $row['orders'],
                'spent' => (int) $row['spent'],
                'lifetime' => (int) $row['lifetime'],
            ],
            $rows,
        );
    }
}
