<?php

declare(strict_types=1);

namespace WooNooW\Orders\Store;

use WooNooW\Catalog\ProductFacts;
use WooNooW\Core\Database;
use WooNooW\Core\Text;
use WooNooW\Index\IndexedOrder;
use WooNooW\Index\OrderSource;
use WooNooW\Index\Terms;
use WooNooW\Orders\Read\OrderExtras;

/** Describes orders to the index. */
final class HposOrderSource implements OrderSource
{
    private const NEVER = '1970-01-01 00:00:00';

    /** @var array<string, list<string>> Product names and SKUs recur in nearly every order of a batch. */
    private array $known = [];

    public function __construct(
        private readonly Database $db,
        private readonly OrderStore $store,
        private readonly ProductFacts $products,
        private readonly OrderExtras $extras,
        private readonly SaleReader $sales,
    ) {
    }

    public function describe(array $ids): array
    {
        $orders = $this->store->load($ids);
        $numbers = $this->extras->numbers($orders);
        $skus = array_map(
            static fn (array $facts): string => $facts['sku'],
            $this->products->load(OrderRecord::productIds($orders)),
        );
        $sales = $this->sales->of($orders);
        $this->known = [];

        return array_values(
            array_map(
                fn (OrderRecord $order): IndexedOrder => new IndexedOrder(
                    $order->id,
                    $order->text('status'),
                    $order->row['date_created_gmt'] ?? self::NEVER,
                    $order->row['date_updated_gmt'] ?? self::NEVER,
                    $order->row['total_amount'] ?? '0.00000000',
                    $order->customerName(),
                    $numbers[$order->id],
                    $order->text('payment_method'),
                    $order->billing['country'],
                    $order->shipping['country'],
                    $this->terms($order, $numbers[$order->id], $skus),
                    $sales[$order->id],
                ),
                $orders,
            ),
        );
    }

    public function batchAfter(int $id, int $limit): array
    {
        // The function keeps MySQL on the primary key.
        return $this->db->ids(
            "
            (SELECT id FROM {wc_orders} WHERE id > ? AND CONCAT(type) = 'shop_order' ORDER BY id LIMIT ?)
            UNION (SELECT order_id FROM {woonoow_orders} WHERE order_id > ? ORDER BY order_id LIMIT ?)
            ORDER BY id LIMIT ?",
            [$id, $limit, $id, $limit, $limit],
        );
    }

    public function idsActiveSince(string $time): array
    {
        return $this->db->ids(
            "
            SELECT DISTINCT IF(type = 'shop_order', id, parent_order_id) FROM {wc_orders}
            WHERE CONCAT(type) IN ('shop_order', 'shop_order_refund') AND (date_created_gmt >= ? OR date_updated_gmt >= ?)",
            [$time, $time],
        );
    }

    public function idsOfBuyer(int $account, array $emails): array
    {
        return $this->db->ids(
            "SELECT id FROM {wc_orders} WHERE CONCAT(type) = 'shop_order' AND (customer_id = ? OR (billing_email IN (?) AND COALESCE(customer_id, 0) = 0))",
            [$account ?: null, $emails],
        );
    }

    public function count(): int
    {
        return (int) $this->db->value("SELECT COUNT(*) FROM {wc_orders} WHERE type = 'shop_order'");
    }

    public function drifted(int $after, int $upTo): array
    {
        return $this->db->ids(
            "
            SELECT o.id FROM {wc_orders} o LEFT JOIN {woonoow_orders} i ON i.order_id = o.id
            WHERE o.id > ? AND o.id <= ? AND CONCAT(o.type) = 'shop_order' AND NOT (
                CAST(i.status AS BINARY) <=> CAST(o.status AS BINARY) AND i.total <=> COALESCE(o.total_amount, 0)
                AND i.created <=> COALESCE(o.date_created_gmt, ?) AND i.updated <=> COALESCE(o.date_updated_gmt, ?))
            UNION
            SELECT i.order_id FROM {woonoow_orders} i LEFT JOIN {wc_orders} o ON o.id = i.order_id
            WHERE i.order_id > ? AND i.order_id <= ? AND o.id IS NULL",
            [$after, $upTo, self::NEVER, self::NEVER, $after, $upTo],
        );
    }

    public function numbers(array $ids): array
    {
        return $this->extras->numbers($this->store->load($ids));
    }

    /**
     * @param array<int, string> $skus
     * @return list<string>
     */
    private function terms(OrderRecord $order, string $number, array $skus): array
    {
        $terms = [
            [(string) $order->id, Terms::ofOrderNumber((string) $order->id), Terms::ofOrderNumber($number)],
            Terms::ofText("$number {$order->text('transaction_id')}"),
        ];
        if (preg_match('/(\d+)\D*$/', $number, $digits) === 1) {
            // INV-00042 is also known as 42.
            $terms[] = [
                Terms::ofOrderNumber($digits[1]),
                Terms::ofOrderNumber(ltrim($digits[1], '0')),
                Terms::cut($digits[1]),
            ];
        }
        $text = [];
        foreach ([$order->billing, $order->shipping] as $address) {
            $name = $address['last_name'] . $address['first_name'];
            $text[] = implode(' ', [
                ...array_values(array_diff_key($address, ['email' => 0, 'phone' => 0, 'country' => 0, 'state' => 0])),
                str_replace(' ', '', $address['postcode']),
                Terms::isUnspaced($name) ? $name : '',
            ]);
            $terms[] = $address['email'] === '' ? [] : Terms::ofEmail($address['email']);
            $terms[] = Terms::ofPhone($address['phone']);
        }
        $terms[] = Terms::ofText(implode(' ', array_unique($text)));
        foreach ($order->linesOf('line_item') as $line) {
            $words = $line->name . ' ' . ($skus[$line->variationId()] ?? '') . ' ' . ($skus[$line->productId()] ?? '');
            $terms[] = $this->known[$words] ??= Terms::ofText(Text::decode($words));
            $terms[] = array_map(Terms::ofProduct(...), array_filter([$line->productId(), $line->variationId()]));
        }

        return array_merge(...$terms);
    }
}
