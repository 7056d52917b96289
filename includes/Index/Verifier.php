<?php

declare(strict_types=1);

namespace WooNooW\Index;

use Generator;
use WooNooW\Core\Clock;
use WooNooW\Core\Database;
use WooNooW\Core\Limits;
use WooNooW\Index\Sales\TotalsCheck;

/** Compares the derived tables with the orders, in one snapshot of the database, and changes nothing. */
final readonly class Verifier
{
    private const BATCH = 500;

    public function __construct(private Database $db, private OrderSource $source)
    {
    }

    /**
     * @param string|null $since The first of a month, to check only from there.
     * @return array{checked: int, orders: list<int>, tables: list<string>} The orders whose derived rows are wrong, and
     *     the sums that do not follow from those rows.
     */
    public function verify(?string $since = null): array
    {
        return $this->db->snapshot(function () use ($since): array {
            $totals = new TotalsCheck($this->db, $since);
            $checked = 0;
            $orders = [];
            $terms = 0;
            $lacksGoods = false;
            foreach ($this->batches($since) as $ids) {
                $text = $this->db->pairs('SELECT order_id, terms FROM {woonoow_order_text} WHERE order_id IN (?)', [
                    $ids,
                ]);
                $facts = $this->db->pairs('SELECT order_id, facts FROM {woonoow_sales} WHERE order_id IN (?)', [$ids]);
                $totals->expect($facts);
                foreach ($text as $id => $words) {
                    $terms += array_sum(
                        array_map(static fn (string $term): int => crc32("$term $id"), explode(' ', $words)),
                    );
                }
                // An order that is marked as changed is not wrong: the next read takes it in.
                $marked = $this->db->ids('SELECT order_id FROM {woonoow_order_changes} WHERE order_id IN (?)', [$ids]);
                $settled = array_values(array_diff($ids, $marked));
                $described = iterator_to_array($this->source->describe($settled));
                array_push($orders, ...$this->wrong($settled, $described, $text, $facts));
                $lacksGoods = $lacksGoods || !$this->hasGoods($described);
                $checked += count($ids);
                Limits::releaseMemory();
            }
            $tables = [
                ...$totals->finish(),
                ...($since === null ? $this->wrongTables($terms) : []),
                ...($lacksGoods ? ['words of goods'] : []),
            ];

            return ['checked' => $checked, 'orders' => $orders, 'tables' => $tables];
        });
    }

    /** @return Generator<list<int>> */
    private function batches(?string $since): Generator
    {
        if ($since !== null) {
            $utc = Clock::dayStart($since);
            $known = $this->db->ids('SELECT order_id FROM {woonoow_orders} WHERE created >= ?', [$utc]);
            yield from array_chunk(array_unique([...$this->source->idsActiveSince($utc), ...$known]), self::BATCH);

            return;
        }
        for ($after = 0; ($batch = $this->source->batchAfter($after, self::BATCH)); $after = max($batch)) {
            yield $batch;
        }
    }

    /**
     * @param list<int> $ids
     * @param array<int, IndexedOrder> $orders
     * @param array<int|string, string> $text
     * @param array<int|string, string> $facts
     * @return list<int>
     */
    private function wrong(array $ids, array $orders, array $text, array $facts): array
    {
        $rows = array_column(
            $this->db->rows('SELECT * FROM {woonoow_orders} WHERE order_id IN (?)', [$ids]),
            null,
            'order_id',
        );

        return array_values(
            array_filter($ids, static function (int $id) use ($orders, $rows, $text, $facts): bool {
                $order = $orders[$id] ?? null;

                return [$order?->row(), $order?->text(), $order?->sale?->toJson()] !== [
                    $rows[$id] ?? null,
                    $text[$id] ?? null,
                    $facts[$id] ?? null,
                ];
            }),
        );
    }

    /** @param array<int, IndexedOrder> $orders */
    private function hasGoods(array $orders): bool
    {
        $rows = TermWriter::goodsRows(array_replace([], ...array_column($orders, 'goods')));
        $stored = 'SELECT COUNT(*) FROM {woonoow_order_goods} WHERE (term, goods) IN (?)';

        return $rows === [] || (int) $this->db->value($stored, [$rows]) === count($rows);
    }

    /** @return list<string> */
    private function wrongTables(int $terms): array
    {
        $wrong =
            (int) $this->db->value("SELECT SUM(CRC32(CONCAT(term, ' ', order_id))) FROM {woonoow_order_terms}") ===
            $terms
                ? []
                : ['search terms'];
        foreach (IndexWriter::FACETS as $facet) {
            $counted = $this->db->pairs("SELECT CAST($facet AS BINARY), COUNT(*) FROM {woonoow_orders} GROUP BY 1");
            if (
                $counted !=
                $this->db->pairs('SELECT value, orders FROM {woonoow_order_counts} WHERE facet = ? AND orders != 0', [
                    $facet,
                ])
            ) {
                $wrong[] = "counts by $facet";
            }
        }

        return $wrong;
    }
}
