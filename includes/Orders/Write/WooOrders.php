<?php

declare(strict_types=1);

namespace WooNooW\Orders\Write;

use Closure;
use RuntimeException;
use Throwable;
use WC_Abstract_Order;
use WC_Order;
use WooNooW\Api\ApiError;
use WooNooW\Compat\TemporaryFilters;
use WooNooW\Core\Busy;
use WooNooW\Core\Database;
use WooNooW\Core\Locks;
use WooNooW\Orders\OrderRefusal;
use WooNooW\Orders\Store\OrderRecord;
use WooNooW\Orders\Store\OrderStore;

/** Loads, locks and saves WooCommerce's order objects. */
final readonly class WooOrders
{
    public function __construct(
        private Database $db,
        private Locks $locks,
        private OrderStore $store,
        private ChangeLog $changeLog,
    ) {
    }

    public static function get(int $id): WC_Order
    {
        $order = $id > 0 ? wc_get_order($id) : false;

        return $order instanceof WC_Order && $order->get_type() === 'shop_order'
            ? $order
            : throw OrderRefusal::notFound();
    }

    public static function lockName(int $id): string
    {
        return "order:$id";
    }

    /**
     * Works on an order while nobody else does, and notes on it what changed.
     *
     * @template T
     * @param Closure(WC_Order, OrderRecord): T $work
     * @return T
     */
    public function change(int $id, Closure $work, bool $evenInTrash = false): mixed
    {
        return $this->locks->hold(self::lockName($id), function () use ($id, $work, $evenInTrash): mixed {
            $record = $this->store->get($id);
            if ($record->status === 'trash' && !$evenInTrash) {
                throw new ApiError(
                    'order_in_trash',
                    __('This order is in the trash. Restore it first.', 'woonoow'),
                    409,
                );
            }
            try {
                return $work(self::get($id), $record);
            } finally {
                $this->changeLog->flush();
            }
        });
    }

    /**
     * All of the work is stored, or none. Keep mails and gateway calls outside.
     *
     * @param Closure(): void $work
     */
    public function atomically(Closure $work): void
    {
        try {
            $this->db->transaction($work);
        } catch (Throwable $error) {
            // The caches may hold rows that were never committed.
            wp_cache_flush();
            throw $error instanceof ApiError || $error instanceof Busy ? $error : OrderRefusal::notSaved($error);
        }
    }

    /** WooCommerce's own save() logs a failure and carries on. This one throws. */
    public function save(WC_Order $order): void
    {
        $saved = false;
        $witness = static function (WC_Abstract_Order $done) use ($order, &$saved): void {
            $saved = $saved || $done === $order;
        };
        TemporaryFilters::during(['woocommerce_after_order_object_save' => $witness], $order->save(...));
        $types = ['line_item', 'fee', 'shipping', 'tax', 'coupon'];
        $stored = $saved ? $this->store->load([$order->get_id()])[$order->get_id()] ?? null : null;
        // A refused INSERT of a line raises nothing at all.
        if ($stored === null || array_diff_key($order->get_items($types), $stored->linesOf(...$types)) !== []) {
            throw new RuntimeException('WooCommerce did not store the order. Its own log has the cause.');
        }
    }

    /** As staff's doing, with the mails and stock changes that WooCommerce ties to it. */
    public function setStatus(int $id, string $status): void
    {
        // A fresh object, since WooCommerce skips the transition of one that has any unsaved line.
        $order = self::get($id);
        if ($order->get_status() === $status) {
            return;
        }
        // Gateways listen for status changes, to capture or void a payment, only once they are loaded.
        WC()->payment_gateways();
        $before = $order->get_status();
        $order->update_status($status, '', true);
        if ($this->store->get($id)->status === $before) {
            throw new ApiError(
                'status_not_changed',
                __("The status could not be changed. The order's notes may say why.", 'woonoow'),
                409,
            );
        }
    }
}
