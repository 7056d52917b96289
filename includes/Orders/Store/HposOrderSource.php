<?php

declare(strict_types=1);

namespace WooNooW\Orders\Store;

use Generator;
use WooNooW\Catalog\ProductFacts;
use WooNooW\Core\Database;
use WooNooW\Core\Text;
use WooNooW\Index\IndexedOrder;
use WooNooW\Index\OrderSource;
use WooNooW\Index\Terms;
use WooNooW\Orders\Read\OrderExtras;

/** Describes orders to the index. */
final readonly class HposOrderSource implements OrderSource
{
    private const NEVER = '1970-01-01 00:00:00';

    public function __construct(
        private Database $db,
        private OrderStore $store,
        private ProductFacts $products,
        private OrderExtras $extras,
        private SaleReader $sales,
    ) {
    }

    public function describe(array $ids): Generator
    {
        $orders = $this->store->load($ids);
        $numbers = $this->extras->numbers($orders);
        $skus = $this->products->skus(OrderRecord::productIds($orders));
        $sale = $this->sales->prepare($orders);
        $known = [];
        foreach ($orders as $id => $order) {
            $terms = $this->terms($order, $numbers[$id]);
            $goods = [];
            foreach ($order->linesOf('line_item') as $line) {
                $ids = array_filter([$line->productId(), $line->variationId()]);
                $words = $line->name;
                foreach ($ids as $product) {
                    $terms[] = Terms::ofProduct($product);
                    $words .= ' ' . ($skus[$product] ?? '');
                }
                $terms[] = $key = Terms::ofGoods($words);
                $goods[$key] = $known[$key] ??= Terms::ofText(Text::decode($words));
            }
            yield $id => new IndexedOrder(
                $id,
                $order->text('status'),
                $order->row['date_created_gmt'] ?? self::NEVER,
                $order->row['date_updated_gmt'] ?? self::NEVER,
                $order->row['total_amount'] ?? '0.00000000',
                $order->customerName(),
                $numbers[$id],
                $order->text('payment_method'),
                $order->billing['country'],
                $order->shipping['country'],
                array_keys(array_flip($terms)),
                $goods,
                $sale($order),
            );
        }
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

    /** @return list<string> */
    private function terms(OrderRecord $order, string $number): array
    {
        $terms = [(string) $order->id, "#$order->id"];
        $text = $order->text('transaction_id');
        if ($number !== (string) $order->id) {
            $text .= " $number";
            $terms[] = Terms::ofOrderNumber($number);
            if (preg_match('/(\d+)\D*$/', $number, $digits) === 1) {
                // INV-00042 is also known as 42.
                array_push($terms, ...array_map(Terms::ofOrderNumber(...), [$digits[1], ltrim($digits[1], '0')]));
                $text .= " $digits[1]";
            }
        }
        $seen = [];
        foreach ([$order->billing, $order->shipping] as $address) {
            ['first_name' => $first, 'last_name' => $last, 'postcode' => $postcode] = $address;
            $words = "$first $last {$address['company']} {$address['address_1']} {$address['address_2']} {$address['city']} $postcode";
            if (!in_array($words, $seen, true)) {
                $text .=
                    " $words " . str_replace(' ', '', $postcode) . (Terms::isUnspaced($last) ? " $last$first" : '');
            }
            if ($address['phone'] !== '' && !in_array($address['phone'], $seen, true)) {
                array_push($terms, ...Terms::ofPhone($address['phone']));
            }
            if ($address['email'] !== '') {
                array_push($terms, ...Terms::ofEmail($address['email']));
            }
            $seen = [$words, $address['phone']];
        }

        return [...$terms, ...Terms::ofText($text)];
    }
}
