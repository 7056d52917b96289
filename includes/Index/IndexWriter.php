<?php

declare(strict_types=1);

namespace WooNooW\Index;

use Closure;
use WooNooW\Core\Binary;
use WooNooW\Core\Database;
use WooNooW\Core\Sql;
use WooNooW\Index\Sales\SalesWriter;

/** Makes the derived tables agree with some orders, writing only what differs. The caller holds the index's lock. */
final readonly class IndexWriter
{
    public const FACETS = ['status', 'payment_method', 'billing_country', 'shipping_country'];

    private const ROWS_PER_STATEMENT = 5000;

    public function __construct(private Database $db, private OrderSource $source, private SalesWriter $sales)
    {
    }

    /**
     * @param list<int> $ids
     * @param Closure(): void $then Runs in the same transaction, to record that the work is done.
     */
    public function sync(array $ids, Closure $then): void
    {
        $orders = $this->source->describe($ids);
        $this->db->transaction(function () use ($ids, $orders, $then): void {
            $this->writeRows($ids, $orders);
            $this->writeTerms($ids, $orders);
            $this->sales->write(array_column($orders, 'sale', 'id') + array_fill_keys($ids, null));
            $then();
        });
    }

    /**
     * @param list<int> $ids
     * @param list<IndexedOrder> $orders
     */
    private function writeRows(array $ids, array $orders): void
    {
        $old = array_column(
            $this->db->rows('SELECT * FROM {woonoow_orders} WHERE order_id IN (?)', [$ids]),
            null,
            'order_id',
        );
        $changed = [];
        foreach ($orders as $order) {
            $row = $order->row();
            if (($old[$order->id] ?? null) === $row) {
                unset($old[$order->id]);
            } else {
                $changed[] = $row;
            }
        }
        if ($old !== []) {
            $this->db->run('DELETE FROM {woonoow_orders} WHERE order_id IN (?)', [array_keys($old)]);
        }
        $this->insert('INSERT INTO {woonoow_orders} VALUES ?', $changed);
        $this->insert(
            'INSERT INTO {woonoow_order_counts} VALUES ? ON DUPLICATE KEY UPDATE orders = orders + VALUES(orders)',
            [...$this->tally($old, -1), ...$this->tally($changed, 1)],
        );
    }

    /**
     * @param array<array<string, string|null>> $rows
     * @return list<array{string, string, int}>
     */
    private function tally(array $rows, int $sign): array
    {
        $counts = [];
        foreach (self::FACETS as $facet) {
            foreach (array_count_values(array_map(strval(...), array_column($rows, $facet))) as $value => $count) {
                $counts[] = [$facet, (string) $value, $sign * $count];
            }
        }

        return $counts;
    }

    /**
     * @param list<int> $ids
     * @param list<IndexedOrder> $orders
     */
    private function writeTerms(array $ids, array $orders): void
    {
        $old = $this->db->pairs('SELECT order_id, terms FROM {woonoow_order_text} WHERE order_id IN (?)', [$ids]);
        $new = array_column($orders, null, 'id');
        $added = [];
        $texts = [];
        foreach ($ids as $id) {
            $text = isset($new[$id]) ? $new[$id]->text() : '';
            if ($text === ($old[$id] ?? '')) {
                continue;
            }
            $after = $text === '' ? [] : explode(' ', $text);
            $before = isset($old[$id]) ? explode(' ', $old[$id]) : [];
            $gone = array_map(
                static fn (string $term): Binary => new Binary($term),
                array_values(array_diff($before, $after)),
            );
            if ($gone !== []) {
                $this->db->run('DELETE FROM {woonoow_order_terms} WHERE term IN (?) AND order_id = ?', [$gone, $id]);
            }
            foreach (array_diff($after, $before) as $term) {
                $added[] = "(X'" . bin2hex($term) . "',$id)";
            }
            if ($text === '') {
                $this->db->run('DELETE FROM {woonoow_order_text} WHERE order_id = ?', [$id]);
            } else {
                $texts[] = [$id, new Binary($text)];
            }
        }
        // In key order, the inserts touch each page of the table once.
        sort($added, SORT_STRING);
        foreach (array_chunk($added, self::ROWS_PER_STATEMENT) as $chunk) {
            $this->db->run('INSERT IGNORE INTO {woonoow_order_terms} VALUES ?', [new Sql(implode(',', $chunk))]);
        }
        $this->insert('REPLACE INTO {woonoow_order_text} VALUES ?', $texts);
    }

    /** @param list<array<mixed>> $rows */
    private function insert(string $sql, array $rows): void
    {
        if ($rows !== []) {
            $this->db->run($sql, [$rows]);
        }
    }
}
