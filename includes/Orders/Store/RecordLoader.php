<?php

declare(strict_types=1);

namespace WooNooW\Orders\Store;

use WooNooW\Api\AddressSchema;
use WooNooW\Core\Database;
use WooNooW\Core\Shop;

/** Reads whole orders, with their addresses, lines and refunds, in four queries. */
final readonly class RecordLoader
{
    private const SEPARATOR = "\x1F";
    private const COLUMNS = '
        o.id, o.type, o.parent_order_id, o.status, o.currency, o.tax_amount, o.total_amount, o.customer_id, o.billing_email,
        o.date_created_gmt, o.date_updated_gmt, o.payment_method, o.payment_method_title, o.transaction_id, o.customer_note,
        d.created_via, d.prices_include_tax, d.date_paid_gmt, d.date_completed_gmt, d.shipping_tax_amount,
        d.shipping_total_amount, d.discount_tax_amount, d.discount_total_amount
        FROM {wc_orders} o LEFT JOIN {wc_order_operational_data} d ON d.order_id = o.id';

    public function __construct(private Database $db, private Shop $shop)
    {
    }

    /**
     * @param list<int> $ids
     * @return array<int, OrderRecord> Those that exist, in the order asked for.
     */
    public function load(array $ids): array
    {
        if ($ids === []) {
            return [];
        }
        $decimals = $this->shop->decimals();
        $records = [];
        // The type is checked here: as a condition it would lure MySQL to an index over all orders.
        $rows = $this->db->rows(
            'SELECT ' .
                self::COLUMNS .
                ' WHERE o.id IN (?) UNION ALL SELECT ' .
                self::COLUMNS .
                ' WHERE o.parent_order_id IN (?)',
            [$ids, $ids],
        );
        $orders = array_fill_keys($ids, null);
        foreach ($rows as $row) {
            if ($row['type'] === 'shop_order' && array_key_exists((int) $row['id'], $orders)) {
                $orders[(int) $row['id']] = $records[(int) $row['id']] = new OrderRecord($row, $decimals);
            }
        }
        $orders = array_filter($orders);
        foreach ($rows as $row) {
            $order =
                $row['type'] === 'shop_order_refund' && $row['status'] !== 'trash'
                    ? $orders[(int) $row['parent_order_id']] ?? null
                    : null;
            if ($order !== null) {
                $order->refunds[(int) $row['id']] = $records[(int) $row['id']] = new OrderRecord($row, $decimals);
                ksort($order->refunds);
            }
        }
        $this->addAddresses($orders);
        $this->addLines($records);
        $this->addMeta($records);

        return $orders;
    }

    /** @param array<int, OrderRecord> $orders */
    private function addAddresses(array $orders): void
    {
        $columns = implode(
            ', ',
            array_map(
                static fn (string $key): string => "COALESCE($key, '') AS $key",
                array_keys(AddressSchema::FIELDS),
            ),
        );
        $rows = $this->db->rows(
            "SELECT order_id, address_type, $columns FROM {wc_order_addresses} WHERE order_id IN (?)",
            [array_keys($orders)],
        );
        foreach ($rows as $row) {
            /** @var array<string, string> $address */
            $address = array_slice($row, 2);
            if ($row['address_type'] === 'billing') {
                $orders[(int) $row['order_id']]->billing = $address;
            } elseif ($row['address_type'] === 'shipping') {
                $orders[(int) $row['order_id']]->shipping = $address;
            }
        }
        foreach ($orders as $order) {
            $order->billing['email'] = $order->billing['email'] ?: $order->text('billing_email');
        }
    }

    /** @param array<int, OrderRecord> $records */
    private function addLines(array $records): void
    {
        // A line's meta comes as one value, which makes a tenth of the rows.
        $this->db->allowLongConcatenation();
        $rows = $this->db->rows(
            "SELECT i.order_id, i.order_item_id, i.order_item_type, i.order_item_name, (
                SELECT GROUP_CONCAT(m.meta_key, ?, REPLACE(COALESCE(m.meta_value, ''), ?, '') SEPARATOR ?)
                FROM {woocommerce_order_itemmeta} m WHERE m.order_item_id = i.order_item_id
            ) AS meta FROM {woocommerce_order_items} i WHERE i.order_id IN (?) ORDER BY i.order_id, i.order_item_id",
            [self::SEPARATOR, self::SEPARATOR, self::SEPARATOR, array_keys($records)],
        );
        foreach ($rows as $row) {
            $line = new Line(
                (int) $row['order_item_id'],
                (string) $row['order_item_type'],
                (string) $row['order_item_name'],
            );
            $records[(int) $row['order_id']]->add($line);
            $parts = explode(self::SEPARATOR, (string) $row['meta']);
            for ($at = 1, $end = count($parts); $at < $end; $at += 2) {
                $key = $parts[$at - 1];
                $line->meta[$key] ??= $parts[$at];
                if ($key !== '' && $key[0] !== '_' && $line->shows($key)) {
                    $line->visibleMeta[] = [$key, $parts[$at]];
                }
            }
        }
    }

    /** @param array<int, OrderRecord> $records */
    private function addMeta(array $records): void
    {
        $rows = $this->db->rows(
            'SELECT id, order_id, meta_key, meta_value FROM {wc_orders_meta} WHERE order_id IN (?) AND CONCAT(meta_key) IN (?) ORDER BY id',
            [array_keys($records), MetaKeys::LOADED],
        );
        foreach ($rows as $row) {
            $records[(int) $row['order_id']]->meta[(string) $row['meta_key']][(int) $row['id']] =
                (string) $row['meta_value'];
        }
    }
}
