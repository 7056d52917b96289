<?php

declare(strict_types=1);

namespace WooNooW\Index\Sales;

use WooNooW\Core\Binary;
use WooNooW\Core\Database;
use WooNooW\Core\Sql;

/** Takes the old facts of changed orders out of the totals, and puts the new ones in. */
final readonly class SalesWriter
{
    private const ROWS_PER_STATEMENT = 2000;

    public function __construct(private Database $db)
    {
    }

    /** @param array<int, Sale|null> $sales By order ID; null for an order that is gone, a draft or in the trash. */
    public function write(array $sales): void
    {
        $old = $this->db->pairs('SELECT order_id, facts FROM {woonoow_sales} WHERE order_id IN (?)', [
            array_keys($sales),
        ]);
        $ledger = new Ledger();
        $rows = [];
        $gone = [];
        foreach ($sales as $id => $sale) {
            $facts = $sale?->toJson();
            if ($facts === ($old[$id] ?? null)) {
                continue;
            }
            if (isset($old[$id])) {
                $ledger->addSale(Sale::fromJson($old[$id]), -1);
            }
            if ($sale === null) {
                $gone[] = $id;
            } else {
                $ledger->addSale($sale, 1);
                $rows[] = [$id, new Binary((string) $facts)];
            }
        }
        $this->each('DELETE FROM {woonoow_sales} WHERE order_id IN (?)', $gone);
        $this->each('REPLACE INTO {woonoow_sales} VALUES ?', $rows);
        $this->writeCustomers($ledger);
        $this->writeTotals($ledger);
    }

    private function writeCustomers(Ledger $ledger): void
    {
        if ($ledger->customerDays === []) {
            return;
        }
        $customers = array_map(
            static fn (string $key): Binary => new Binary(explode("\t", $key, 2)[1]),
            array_keys($ledger->customerDays),
        );
        $known = Buyer::fromRows(
            $this->db->rows('SELECT * FROM {woonoow_customer_days} WHERE customer IN (?)', [$customers]),
        );
        $scale = Recipe::current()->scale;
        $dayRows = $emptyDays = $buyerRows = $emptyBuyers = [];
        foreach ($ledger->customerDays as $key => $changes) {
            $before = $known[$key] ?? Buyer::of($key, []);
            $before->addTo($ledger, -1, $scale);
            $who = [new Binary($before->customer), $before->currency];
            $days = $before->days;
            foreach ($changes as $day => $change) {
                $sums = $days[$day] = Sums::of([$days[$day] ?? new Sums(), $change]);
                if ($sums->orders === 0 && $sums->gross === 0 && $sums->refunds === 0) {
                    $emptyDays[] = [...$who, $day];
                } else {
                    $dayRows[] = [...$who, $day, $sums->orders, $sums->gross, $sums->refunds];
                }
            }
            $after = Buyer::of($key, $days);
            $after->addTo($ledger, 1, $scale);
            $row = $after->row();
            if ($row === null) {
                $emptyBuyers[] = $who;
            } else {
                $buyerRows[] = $who + $row;
            }
        }
        $this->each('REPLACE INTO {woonoow_customer_days} VALUES ?', $dayRows);
        $this->each('REPLACE INTO {woonoow_customers} VALUES ?', $buyerRows);
        $this->delete('{woonoow_customer_days}', ['customer', 'currency', 'day'], $emptyDays);
        $this->delete('{woonoow_customers}', ['customer', 'currency'], $emptyBuyers);
    }

    private function writeTotals(Ledger $ledger): void
    {
        $rows = [];
        $shrunk = [];
        foreach ($ledger->rows() as [[$dimension, $currency, $span, $day, $item], $sums]) {
            // Written out by hand, because a pass over a large store writes millions of these.
            $values = $sums->values();
            $rows[] =
                "($dimension,X'" .
                bin2hex($currency) .
                "','$span','$day',X'" .
                bin2hex($item) .
                "'," .
                implode(',', $values) .
                ')';
            // A row that gains an order cannot be empty.
            if ($sums->orders <= 0) {
                $shrunk[] = [$dimension, new Binary($currency), $span, $day, new Binary($item)];
            }
        }
        $add = implode(
            ', ',
            array_map(static fn (string $column): string => "$column = $column + VALUES($column)", Sums::COLUMNS),
        );
        foreach (array_chunk($rows, self::ROWS_PER_STATEMENT) as $chunk) {
            $this->db->run("INSERT INTO {woonoow_totals} VALUES ? ON DUPLICATE KEY UPDATE $add", [
                new Sql(implode(',', $chunk)),
            ]);
        }
        $this->delete(
            '{woonoow_totals}',
            ['dimension', 'currency', 'span', 'day', 'item'],
            $shrunk,
            implode(' = 0 AND ', Sums::COLUMNS) . ' = 0',
        );
    }

    /**
     * Not as a row comparison, for which a DELETE may read the whole table.
     *
     * @param list<string> $columns
     * @param list<list<mixed>> $keys
     */
    private function delete(string $table, array $columns, array $keys, string $condition = 'TRUE'): void
    {
        $match = '(' . implode(' = ? AND ', $columns) . ' = ?)';
        foreach (array_chunk($keys, 200) as $chunk) {
            $any = Sql::any(array_map(static fn (array $key): Sql => new Sql($match, $key), $chunk));
            $this->db->run("DELETE FROM $table WHERE ? AND $condition", [$any]);
        }
    }

    /** @param list<mixed> $rows */
    private function each(string $sql, array $rows): void
    {
        foreach (array_chunk($rows, self::ROWS_PER_STATEMENT) as $chunk) {
            $this->db->run($sql, [$chunk]);
        }
    }
}
