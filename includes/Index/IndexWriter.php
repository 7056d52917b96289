<?php

declare(strict_types=1);

namespace WooNooW\Index;

use Closure;
use WooNooW\Core\Database;
use WooNooW\Core\Limits;
use WooNooW\Core\WriteBehind;
use WooNooW\Index\Sales\Ledger;
use WooNooW\Index\Sales\SalesWriter;

/** Makes the derived tables agree with some orders, writing only what differs. The caller holds the index's lock. */
final readonly class IndexWriter
{
    public const FACETS = ['status', 'payment_method', 'billing_country', 'shipping_country'];

    /** A large batch writes each total once, but whole orders are too big to hold so many of. */
    private const ORDERS_PER_READ = 500;

    public function __construct(
        private Database $db,
        private WriteBehind $writes,
        private OrderSource $source,
        private TermWriter $terms,
        private SalesWriter $sales,
    ) {
    }

    /**
     * @param list<int> $ids
     * @param Closure(): void $then Runs in the same transaction, to record that the work is done.
     */
    public function sync(array $ids, Closure $then): void
    {
        $this->writes->discard();
        $this->db->transaction(function () use ($ids, $then): void {
            $ledger = new Ledger();
            $goods = [];
            $chunks = array_chunk($ids, self::ORDERS_PER_READ);
            foreach ($chunks as $chunk) {
                $goods += array_replace([], ...array_column($this->syncChunk($chunk, $ledger), 'goods'));
                if (count($chunks) > 1) {
                    Limits::releaseMemory();
                }
            }
            $this->terms->writeGoods($goods);
            $this->sales->writeSums($ledger);
            $this->writes->finish();
            $then();
        });
    }

    /**
     * @param list<int> $ids
     * @return array<int, IndexedOrder>
     */
    private function syncChunk(array $ids, Ledger $ledger): array
    {
        $rows = array_column(
            $this->db->rows('SELECT * FROM {woonoow_orders} WHERE order_id IN (?)', [$ids]),
            null,
            'order_id',
        );
        $texts = $this->db->pairs('SELECT order_id, terms FROM {woonoow_order_text} WHERE order_id IN (?)', [$ids]);
        $facts = $this->db->pairs('SELECT order_id, facts FROM {woonoow_sales} WHERE order_id IN (?)', [$ids]);
        // The chunk before this one is written meanwhile.
        $orders = iterator_to_array($this->writes->during($this->source->describe($ids)));
        $sales = array_column($orders, 'sale', 'id') + array_fill_keys($ids, null);

        $this->sales->writeFacts($sales, $facts, $ledger);
        $this->terms->write($orders, $texts);
        $this->writeRows($orders, $rows);

        return $orders;
    }

    /**
     * @param array<int, IndexedOrder> $orders
     * @param array<int|string, array<string, string|null>> $old
     */
    private function writeRows(array $orders, array $old): void
    {
        $changed = [];
        foreach ($orders as $id => $order) {
            $row = $order->row();
            if (($old[$id] ?? null) === $row) {
                unset($old[$id]);
            } else {
                $changed[] = $row;
            }
        }
        $this->writes->addRows('DELETE FROM {woonoow_orders} WHERE order_id IN (?)', array_keys($old));
        $this->writes->addRows('INSERT INTO {woonoow_orders} VALUES ?', $changed);
        $this->writes->addRows(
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
}
