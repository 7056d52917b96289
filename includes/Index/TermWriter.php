<?php

declare(strict_types=1);

namespace WooNooW\Index;

use WooNooW\Core\Binary;
use WooNooW\Core\Sql;
use WooNooW\Core\WriteBehind;

/** Queues the changes to the search terms of some orders. */
final readonly class TermWriter
{
    private const TERMS_PER_STATEMENT = 10000;

    public function __construct(private WriteBehind $writes)
    {
    }

    /**
     * @param array<int, IndexedOrder> $orders
     * @param array<int|string, string> $old The terms that these orders had, and those of orders that are gone.
     */
    public function write(array $orders, array $old): void
    {
        $added = [];
        $texts = [];
        foreach ($this->writes->during(array_keys($orders + $old)) as $id) {
            $text = isset($orders[$id]) ? $orders[$id]->text() : '';
            if ($text === ($old[$id] ?? '')) {
                continue;
            }
            $new = $orders[$id]->terms ?? [];
            if (isset($old[$id])) {
                $before = explode(' ', $old[$id]);
                $gone = array_map(static fn (string $term): Binary => new Binary($term), array_diff($before, $new));
                $this->writes->add('DELETE FROM {woonoow_order_terms} WHERE term IN (?) AND order_id = ?', [
                    $gone,
                    $id,
                ]);
                $new = array_diff($new, $before);
            }
            foreach ($new as $term) {
                $added[$term][] = $id;
            }
            if ($text !== '') {
                $texts[] = [$id, new Binary($text)];
            }
        }
        $this->add($added);
        $this->writes->addRows(
            'DELETE FROM {woonoow_order_text} WHERE order_id IN (?)',
            array_keys(array_diff_key($old, $orders)),
        );
        $this->writes->addRows('REPLACE INTO {woonoow_order_text} VALUES ?', $texts);
    }

    /** @param array<string, list<string>> $goods */
    public function writeGoods(array $goods): void
    {
        $this->writes->addRows('INSERT IGNORE INTO {woonoow_order_goods} VALUES ?', self::goodsRows($goods));
    }

    /**
     * @param array<string, list<string>> $goods Words by the term that stands for them.
     * @return list<array{Binary, Binary}>
     */
    public static function goodsRows(array $goods): array
    {
        $rows = [];
        foreach ($goods as $term => $words) {
            foreach (array_unique($words) as $word) {
                $rows[] = [new Binary($word), new Binary($term)];
            }
        }

        return $rows;
    }

    /** @param array<int|string, list<int|string>> $orderIds By term. */
    private function add(array $orderIds): void
    {
        // In key order, the inserts touch each page of the table once. Written out by hand, since there are millions.
        ksort($orderIds, SORT_STRING);
        foreach (array_chunk($orderIds, self::TERMS_PER_STATEMENT, true) as $chunk) {
            $rows = [];
            foreach ($chunk as $term => $ids) {
                $start = "(X'" . bin2hex((string) $term) . "',";
                $rows[] = $start . implode("),$start", $ids) . ')';
            }
            $this->writes->add('INSERT IGNORE INTO {woonoow_order_terms} VALUES ?', [new Sql(implode(',', $rows))]);
        }
    }
}
