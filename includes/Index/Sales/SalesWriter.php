<?php

declare(strict_types=1);

namespace WooNooW\Index\Sales;

use WooNooW\Core\Binary;
use WooNooW\Core\Database;
use WooNooW\Core\Sql;
use WooNooW\Core\WriteBehind;

/** Takes the old facts of changed orders out of the totals, and puts the new ones in. */
final readonly class SalesWriter
{
    private const TOTALS_PER_STATEMENT = 500;
    private const CUSTOMERS_PER_STATEMENT = 100;

    public function __construct(private Database $db, private WriteBehind $writes)
    {
    }

    /**
     * @param array<int, Sale|null> $sales By order ID; null for an order that is gone, a draft or in the trash.
     * @param array<int|string, string> $old The facts that are stored.
     */
    public function writeFacts(array $sales, array $old, Ledger $ledger): void
    {
        $rows = [];
        $gone = [];
        foreach ($this->writes->during($sales) as $id => $sale) {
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
        $this->writes->addRows('DELETE FROM {woonoow_sales} WHERE order_id IN (?)', $gone);
        $this->writes->addRows('REPLACE INTO {woonoow_sales} VALUES ?', $rows);
    }

    public function writeSums(Ledger $ledger): void
    {
        $customers = array_map(
            static fn (string $key): Binary => new Binary(explode("\t", $key, 2)[1]),
            array_keys($ledger->customerDays),
        );
        $known =
            $customers === []
                ? []
                : Buyer::fromRows(
                    $this->db->rows('SELECT * FROM {woonoow_customer_days} WHERE customer IN (?)', [$customers]),
                );
        $scale = Recipe::current()->scale;
        foreach (
            $this->writes->during(array_chunk($ledger->customerDays, self::CUSTOMERS_PER_STATEMENT, true)) as $changes
        ) {
            $this->writeCustomers($changes, $known, $ledger, $scale);
        }
        $this->writeTotals($ledger);
    }

    /**
     * @param array<string, array<string, Sums>> $changes
     * @param array<string, Buyer> $known
     */
    private function writeCustomers(array $changes, array $known, Ledger $ledger, int $scale): void
    {
        $dayRows = [];
        $buyerRows = [];
        foreach ($changes as $key => $changedDays) {
            $before = $known[$key] ?? Buyer::of($key, []);
            $before->addTo($ledger, -1, $scale);
            $who = [new Binary($before->customer), $before->currency];
            $days = $before->days;
            foreach ($changedDays as $day => $change) {
                $sums = $days[$day] = isset($days[$day]) ? Sums::of([$days[$day], $change]) : $change;
                if ($sums->orders === 0 && $sums->gross === 0 && $sums->refunds === 0) {
                    $this->writes->add(
                        'DELETE FROM {woonoow_customer_days} WHERE customer = ? AND currency = ? AND day = ?',
                        [...$who, $day],
                    );
                } else {
                    $dayRows[] = [...$who, $day, $sums->orders, $sums->gross, $sums->refunds];
                }
            }
            $after = Buyer::of($key, $days);
            $after->addTo($ledger, 1, $scale);
            $row = $after->row();
            if ($row === null) {
                $this->writes->add('DELETE FROM {woonoow_customers} WHERE customer = ? AND currency = ?', $who);
            } else {
                $buyerRows[] = $who + $row;
            }
        }
        $this->writes->addRows('REPLACE INTO {woonoow_customer_days} VALUES ?', $dayRows);
        $this->writes->addRows('REPLACE INTO {woonoow_customers} VALUES ?', $buyerRows);
    }

    private function writeTotals(Ledger $ledger): void
    {
        $rows = [];
        $shrunk = [];
        foreach ($this->writes->during($ledger->rows()) as [[$dimension, $currency, $span, $day, $item], $sums]) {
            // Written out by hand, because a pass over a large store writes millions of these.
            $rows[] =
                "($dimension,X'" .
                bin2hex($currency) .
                "','$span','$day',X'" .
                bin2hex($item) .
                "'," .
                implode(',', $sums->values()) .
                ')';
            if (count($rows) === self::TOTALS_PER_STATEMENT) {
                $this->addTotals(array_splice($rows, 0));
            }
            // A row that gains an order cannot be empty.
            if ($sums->orders <= 0) {
                $shrunk["$dimension\t$span\t$currency"][$day] = true;
            }
        }
        $this->addTotals($rows);
        $empty = implode(' = 0 AND ', Sums::COLUMNS) . ' = 0';
        foreach ($shrunk as $key => $days) {
            [$dimension, $span, $currency] = explode("\t", $key, 3);
            $this->writes->add(
                "DELETE FROM {woonoow_totals} WHERE dimension = ? AND currency = ? AND span = ? AND day IN (?) AND $empty",
                [(int) $dimension, $currency, $span, array_keys($days)],
            );
        }
    }

    /** @param list<string> $rows */
    private function addTotals(array $rows): void
    {
        $add = implode(
            ', ',
            array_map(static fn (string $column): string => "$column = $column + VALUES($column)", Sums::COLUMNS),
        );
        if ($rows !== []) {
            $this->writes->add("INSERT INTO {woonoow_totals} VALUES ? ON DUPLICATE KEY UPDATE $add", [
                new Sql(implode(',', $rows)),
            ]);
        }
    }
}
