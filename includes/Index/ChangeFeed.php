<?php

declare(strict_types=1);

namespace WooNooW\Index;

use WC_Abstract_Order;
use WC_Product;
use WooNooW\Core\Binary;
use WooNooW\Core\Database;
use WooNooW\Core\DatabaseError;
use WooNooW\Core\Hooks;
use WooNooW\Core\Jobs;
use WooNooW\Core\Log;
use WooNooW\Core\Sql;

/** Marks the orders that changed. Saving an order pays for one small write, and never fails because of it. */
final class ChangeFeed implements Hooks
{
    /** Changes come in bursts, and a read takes them in anyway. */
    private const JOB_DELAY = 30;

    /** @var array<int, int> Orders to mark when the request ends, unless a save marks them before. */
    private array $deferred = [];
    private bool $marked = false;

    public function __construct(private readonly Database $db, private readonly Jobs $jobs)
    {
    }

    public function register(): void
    {
        add_action(
            'woocommerce_after_order_object_save',
            fn (WC_Abstract_Order $order) => $this->mark($order->get_id()),
        );
        add_action(
            'woocommerce_after_order_refund_object_save',
            fn (WC_Abstract_Order $refund) => $this->mark($refund->get_parent_id()),
        );
        foreach (['woocommerce_trash_order', 'woocommerce_untrash_order', 'woocommerce_delete_order'] as $hook) {
            add_action($hook, fn (mixed $id) => $this->mark((int) $id));
        }
        add_filter(
            'woocommerce_pre_delete_order_refund',
            function (mixed $verdict, WC_Abstract_Order $refund): mixed {
                $this->defer($refund->get_parent_id());

                return $verdict;
            },
            10,
            2,
        );

        // Lines and meta can be saved without their order.
        add_action(
            'woocommerce_new_order_item',
            fn (mixed $id, mixed $item, mixed $orderId) => $this->defer((int) $orderId),
            10,
            3,
        );
        add_action(
            'woocommerce_update_order_item',
            fn (mixed $id, mixed $item, mixed $orderId = null) => $this->deferItem($id, $orderId),
            10,
            3,
        );
        add_action('woocommerce_before_delete_order_item', fn (mixed $id) => $this->deferItem($id, null));
        foreach (['added_order_meta', 'updated_order_meta', 'deleted_order_meta'] as $hook) {
            add_action($hook, fn (mixed $metaId, mixed $orderId) => $this->defer((int) $orderId), 10, 2);
        }
        add_action('woocommerce_product_object_updated_props', $this->productChanged(...), 10, 2);
        add_action('action_scheduler_after_execute', $this->flush(...));
        add_action('shutdown', $this->flush(...));
    }

    public function mark(int ...$ids): void
    {
        $rows = array_map(static fn (int $id): array => [$id, 1], array_values(array_filter($ids)));
        if ($rows !== []) {
            $this->deferred = array_diff_key($this->deferred, array_flip($ids));
            $this->write(new Sql('VALUES ?', [$rows]));
        }
    }

    public function count(int $atMost = PHP_INT_MAX): int
    {
        $this->mark(...$this->deferred);

        return (int) $this->db->value('SELECT COUNT(*) FROM (SELECT 1 FROM {woonoow_order_changes} LIMIT ?) marks', [
            $atMost,
        ]);
    }

    /** @return array<int, int> Revisions by order ID. */
    public function take(int $limit): array
    {
        $rows = $this->db->rows('SELECT order_id, revision FROM {woonoow_order_changes} ORDER BY order_id LIMIT ?', [
            $limit,
        ]);

        return array_combine(
            array_map(intval(...), array_column($rows, 'order_id')),
            array_map(intval(...), array_column($rows, 'revision')),
        );
    }

    /**
     * An order that was saved again in the meantime has another revision, and keeps its mark.
     *
     * @param non-empty-array<int, int> $marks
     */
    public function clear(array $marks): void
    {
        $this->db->run('DELETE FROM {woonoow_order_changes} WHERE order_id IN (?) AND (order_id, revision) IN (?)', [
            array_keys($marks),
            array_map(null, array_keys($marks), $marks),
        ]);
    }

    private function defer(int $orderId): void
    {
        $this->deferred[$orderId] = $orderId;
    }

    private function deferItem(mixed $itemId, mixed $orderId): void
    {
        $this->defer((int) ($orderId ?? wc_get_order_id_by_order_item_id((int) $itemId)));
    }

    /** @param list<string> $changed */
    private function productChanged(WC_Product $product, array $changed): void
    {
        if (in_array('sku', $changed, true)) {
            $term = new Binary(Terms::ofProduct($product->get_id()));
            $this->write(new Sql('SELECT order_id, 1 FROM {woonoow_order_terms} WHERE term = ?', [$term]));
        }
    }

    private function write(Sql $rows): void
    {
        try {
            $written = $this->db->run(
                'INSERT INTO {woonoow_order_changes} ? ON DUPLICATE KEY UPDATE revision = revision + 1',
                [$rows],
            );
            $this->marked = $this->marked || $written > 0;
        } catch (DatabaseError $error) {
            // The hourly sweep finds what was missed.
            Log::error('An order could not be marked as changed.', $error);
        }
    }

    private function flush(): void
    {
        $this->mark(...$this->deferred);
        if ($this->marked) {
            $this->marked = false;
            $this->jobs->schedule('index', 0, self::JOB_DELAY);
        }
    }
}
