<?php

declare(strict_types=1);

namespace WooNooW\Index\Sales;

use Throwable;
use WooNooW\Core\Binary;
use WooNooW\Core\Database;
use WooNooW\Core\Day;
use WooNooW\Core\Sql;

/** Compares the totals with the facts that they should be the sums of. Checksums keep its memory small at any size. */
final class TotalsCheck
{
    private const BATCH = 2000;

    private readonly Checksums $checksums;

    /** @param string|null $since The first of a month, to check only from there. */
    public function __construct(private readonly Database $db, private readonly ?string $since)
    {
        $this->checksums = new Checksums();
    }

    /** @param array<string> $facts Stored facts. Every order with a movement in the checked days has to pass here once. */
    public function expect(array $facts): void
    {
        $ledger = new Ledger();
        foreach ($facts as $json) {
            try {
                $ledger->addSale(Sale::fromJson($json), 1);
            } catch (Throwable) {
                $this->checksums->add('unreadable facts', $json, [1], 1);
            }
        }
        $this->expectLedger($ledger);
        foreach ($ledger->customerDays as $key => $days) {
            $this->addCustomerDays($key, $days, 1);
        }
    }

    /** @return list<string> What differs, such as `totals of 2025-03-01`. */
    public function finish(): array
    {
        $this->checkCustomers();
        $from = $this->since ?? '1000-01-01';
        $totals = new Totals($this->db);
        foreach (Dimension::cases() as $dimension) {
            if ($dimension->isOfCustomers() && $this->since !== null) {
                continue;
            }
            // A month at a time, or a large store's rows would not fit in memory.
            $months = $this->db->rows(
                "SELECT DISTINCT currency, DATE_FORMAT(day, '%Y-%m-01') AS month FROM {woonoow_totals} WHERE dimension = ? AND day >= ?",
                [$dimension->value, $from],
            );
            foreach ($months as ['currency' => $currency, 'month' => $month]) {
                foreach (['d', 'm'] as $span) {
                    foreach (
                        $totals->rows(
                            $dimension,
                            (string) $currency,
                            $span,
                            (string) $month,
                            Day::add(Day::month((string) $month, 1), -1),
                        ) as $row
                    ) {
                        $this->addRow(
                            [$dimension->value, (string) $currency, $span, $row['day'], $row['item']],
                            $row['sums'],
                            -1,
                        );
                    }
                }
            }
        }

        return $this->checksums->differences();
    }

    private function checkCustomers(): void
    {
        $scale = Recipe::current()->scale;
        $recent = new Sql('day >= ?', [$this->since ?? '1000-01-01']);
        $next =
            'SELECT DISTINCT customer FROM {woonoow_customer_days} WHERE customer > ? AND ? ORDER BY customer LIMIT ?';
        $seen = 0;
        for (
            $after = '';
            ($batch = $this->db->column($next, [new Binary($after), $recent, self::BATCH]));
            $after = $batch[count($batch) - 1]
        ) {
            $customers = array_map(static fn (string $customer): Binary => new Binary($customer), $batch);
            $ledger = new Ledger();
            foreach (
                Buyer::fromRows(
                    $this->db->rows('SELECT * FROM {woonoow_customer_days} WHERE customer IN (?)', [$customers]),
                ) as $key => $buyer
            ) {
                $this->addCustomerDays($key, $buyer->days, -1);
                $buyer->addTo($ledger, 1, $scale);
                $this->checksums->add(
                    'customers',
                    implode("\t", $buyer->row() ?? []),
                    [(int) ($buyer->row() !== null)],
                    1,
                );
            }
            foreach ($this->db->rows('SELECT * FROM {woonoow_customers} WHERE customer IN (?)', [$customers]) as $row) {
                $this->checksums->add('customers', implode("\t", $row), [1], -1);
                $seen++;
            }
            if ($this->since === null) {
                $this->expectLedger($ledger);
            }
        }
        if ($this->since === null) {
            $this->checksums->add(
                'customers',
                'count',
                [(int) $this->db->value('SELECT COUNT(*) FROM {woonoow_customers}') - $seen],
                1,
            );
        }
    }

    private function expectLedger(Ledger $ledger): void
    {
        foreach ($ledger->rows() as [$key, $sums]) {
            $this->addRow($key, $sums, 1);
        }
    }

    /** @param array{int, string, string, string, string} $key */
    private function addRow(array $key, Sums $sums, int $sign): void
    {
        if ($key[3] >= (string) $this->since) {
            $label =
                $key[3] === Ledger::TIMELESS
                    ? 'customers'
                    : 'totals of ' . substr($key[3], 0, $key[2] === 'm' ? 7 : 10);
            $this->checksums->add($label, implode("\t", $key), $sums->values(), $sign);
        }
    }

    /** @param array<string, Sums> $days */
    private function addCustomerDays(string $key, array $days, int $sign): void
    {
        foreach ($days as $day => $sums) {
            if ($day >= (string) $this->since) {
                $this->checksums->add("customers of $day", $key, [$sums->orders, $sums->gross, $sums->refunds], $sign);
            }
        }
    }
}
