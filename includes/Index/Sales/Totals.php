<?php

declare(strict_types=1);

namespace WooNooW\Index\Sales;

use WooNooW\Core\Database;
use WooNooW\Core\Day;
use WooNooW\Core\Sql;

/** Reads the daily and monthly totals. Its cost follows days and keys, not orders. */
final readonly class Totals
{
    private const SUMS = 'SUM(orders) AS orders, SUM(units) AS units, SUM(gross) AS gross, SUM(refunds) AS refunds,
        SUM(net) AS net, SUM(tax) AS tax, SUM(shipping) AS shipping, SUM(extra) AS extra';

    public function __construct(private Database $db)
    {
    }

    /**
     * @param string|list<string> $currency
     * @param Sql|null $only A condition on `item`, the key.
     * @return array<string, Sums> By day, rising.
     */
    public function byDay(
        Dimension $dimension,
        string|array $currency,
        string $start,
        string $end,
        ?Sql $only = null,
    ): array {
        /** @var array<string, Sums> */
        return $this->read(
            'day',
            $dimension,
            $currency,
            Sql::all([$this->span('d', $start, $end), $only ?? new Sql('TRUE')]),
        );
    }

    /**
     * Whole months come from their own rows.
     *
     * @param string|list<string> $currency
     * @return array<int|string, Sums>
     */
    public function byKey(
        Dimension $dimension,
        string|array $currency,
        string $start,
        string $end,
        ?Sql $only = null,
    ): array {
        return $this->read(
            'item',
            $dimension,
            $currency,
            Sql::all([$this->days($start, $end), $only ?? new Sql('TRUE')]),
        );
    }

    public function sum(Dimension $dimension, string $currency, string $start, string $end, ?Sql $only = null): Sums
    {
        return Sums::of(
            $this->read(
                'dimension',
                $dimension,
                $currency,
                Sql::all([$this->days($start, $end), $only ?? new Sql('TRUE')]),
            ),
        );
    }

    /** @return array<int|string, Sums> For the dimensions that have no days. */
    public function timeless(Dimension $dimension, string $currency): array
    {
        return $this->read('item', $dimension, $currency, new Sql("span = 'm'"));
    }

    /** @return list<array{day: string, item: string, sums: Sums}> The rows as they are, for days (`d`) or months (`m`). */
    public function rows(Dimension $dimension, string $currency, string $span, string $start, string $end): array
    {
        return array_map(
            static fn (array $row): array => [
                'day' => (string) $row['day'],
                'item' => (string) $row['item'],
                'sums' => Sums::fromRow($row),
            ],
            $this->db->rows('SELECT * FROM {woonoow_totals} WHERE dimension = ? AND currency = ? AND ?', [
                $dimension->value,
                $currency,
                $this->span($span, $start, $end),
            ]),
        );
    }

    /** @return list<string> */
    public function currencies(): array
    {
        // One step through the index for each currency, where DISTINCT might read every row.
        $next = 'SELECT MIN(currency) FROM {woonoow_totals} WHERE dimension = ? AND currency > ?';
        $currencies = [];
        while (
            ($currency = $this->db->value($next, [
                Dimension::Status->value,
                $currencies[count($currencies) - 1] ?? '',
            ])) !== null
        ) {
            $currencies[] = $currency;
        }

        return $currencies;
    }

    /** @return list<string> The first and last days with an order or a refund, in no order. Empty if there are none. */
    public function extremes(string $currency): array
    {
        $of = static fn (Dimension $dimension): Sql => new Sql(
            "SELECT MIN(day), MAX(day) FROM {woonoow_totals} WHERE dimension = ? AND currency = ? AND span = 'd'",
            [$dimension->value, $currency],
        );
        $rows = $this->db->rows('? UNION ALL ?', [$of(Dimension::Status), $of(Dimension::Total)]);

        return array_values(array_filter(array_merge(...array_map(array_values(...), $rows))));
    }

    /**
     * @param string|list<string> $currency
     * @return array<int|string, Sums>
     */
    private function read(string $group, Dimension $dimension, string|array $currency, Sql $where): array
    {
        $rows = $this->db->rows(
            "SELECT $group AS name, " .
                self::SUMS .
                " FROM {woonoow_totals} WHERE dimension = ? AND currency IN (?) AND ? GROUP BY $group ORDER BY $group",
            [$dimension->value, $currency, $where],
        );

        return array_combine(array_map(strval(...), array_column($rows, 'name')), array_map(Sums::fromRow(...), $rows));
    }

    private function days(string $start, string $end): Sql
    {
        $firstMonth = Day::month(Day::add($start, -1), 1);
        $afterMonths = Day::month(Day::add($end, 1));

        return $firstMonth >= $afterMonths
            ? $this->span('d', $start, $end)
            : Sql::any([
                $this->span('d', $start, Day::add($firstMonth, -1)),
                $this->span('m', $firstMonth, Day::add($afterMonths, -1)),
                $this->span('d', $afterMonths, $end),
            ]);
    }

    private function span(string $span, string $start, string $end): Sql
    {
        return new Sql('(span = ? AND day BETWEEN ? AND ?)', [$span, $start, $end]);
    }
}
