<?php

declare(strict_types=1);

namespace WooNooW\Orders\Store;

use Closure;
use WooNooW\Core\Binary;
use WooNooW\Core\Container;
use WooNooW\Core\Database;
use WooNooW\Core\DatabaseError;
use WooNooW\Core\Sql;
use WooNooW\Core\Statuses;
use WooNooW\Core\Text;
use WooNooW\Index\OrderIndex;
use WooNooW\Index\Terms;
use WooNooW\Orders\OrderRefusal;

/** Orders in WooCommerce's high-performance tables, found through the index whenever that can answer. */
final readonly class HposOrderStore implements OrderStore
{
    private const UNPAID = ['wc-pending', 'wc-failed', 'wc-cancelled', 'wc-on-hold'];

    public function __construct(
        private Database $db,
        private RecordLoader $loader,
        private Container $container,
        private IndexedSource $indexed,
        private DirectSource $direct,
    ) {
    }

    public function select(OrderFilter $filter): OrderSelection
    {
        $byNumber = preg_match('/\d/', $filter->search->text ?? '') === 1;

        return $this->withSource(
            fn (Source $source): OrderSelection => new SqlSelection($this->db, $source, $filter),
            $byNumber,
        );
    }

    public function load(array $ids): array
    {
        return $this->loader->load($ids);
    }

    public function get(int $id): OrderRecord
    {
        return $this->load([$id])[$id] ?? throw OrderRefusal::notFound();
    }

    public function meta(int $id): array
    {
        $rows = $this->db->rows(
            'SELECT meta_key, meta_value FROM {wc_orders_meta} WHERE order_id = ? ORDER BY id DESC',
            [$id],
        );

        return array_map(strval(...), array_column($rows, 'meta_value', 'meta_key'));
    }

    public function notes(int $id): array
    {
        $rows = $this->db->rows(
            "
            SELECT c.comment_ID, c.comment_date_gmt, c.comment_author, c.comment_author_email, c.comment_content,
                (SELECT meta_value FROM {commentmeta} WHERE comment_id = c.comment_ID AND meta_key = 'is_customer_note' LIMIT 1) AS to_customer,
                (SELECT meta_value FROM {commentmeta} WHERE comment_id = c.comment_ID AND meta_key = ? LIMIT 1) AS event
            FROM {comments} c
            WHERE c.comment_post_ID = ? AND c.comment_type = 'order_note' AND c.comment_approved IN ('1', 'post-trashed')
            ORDER BY c.comment_ID",
            [MetaKeys::NOTE_EVENT, $id],
        );

        return array_map(
            static fn (array $row): array => [
                'id' => (int) $row['comment_ID'],
                'date' => (string) $row['comment_date_gmt'],
                'author' => in_array($row['comment_author'], ['WooCommerce', ''], true)
                    ? null
                    : Text::decode((string) $row['comment_author']),
                'html' => (string) $row['comment_content'],
                'to_customer' => (bool) $row['to_customer'],
                'event' => $row['event'] === null ? null : (array) json_decode($row['event'], true),
            ],
            $rows,
        );
    }

    public function history(int|string $customer, string $currency): array
    {
        $theirs = new Sql("? AND CONCAT(type) = 'shop_order' AND TRIM(LEADING 'wc-' FROM status) NOT IN (?)", [
            SqlSelection::ofCustomer($customer),
            Statuses::HIDDEN,
        ]);
        $row = $this->db->rows(
            "
            SELECT COUNT(*) AS orders, MIN(date_created_gmt) AS first, SUM(IF(currency = ? AND status NOT IN (?), total_amount + COALESCE((
                SELECT SUM(r.total_amount) FROM {wc_orders} r WHERE r.parent_order_id = o.id AND CONCAT(r.type) = 'shop_order_refund'
            ), 0), 0)) AS spent
            FROM {wc_orders} o WHERE ?",
            [$currency, self::UNPAID, $theirs],
        )[0];

        return [
            'count' => (int) $row['orders'],
            'spent' => $row['spent'] ?? '0',
            'first' => $row['first'],
            'latest' => $this->db->ids(
                'SELECT id FROM {wc_orders} WHERE ? ORDER BY CONCAT(date_created_gmt) DESC, id DESC LIMIT 6',
                [$theirs],
            ),
        ];
    }

    public function valuesOf(string ...$facets): array
    {
        $values = $this->withSource(
            static fn (Source $source): array => array_replace(
                [],
                ...array_map($source->tally(...), array_values($facets)),
            ),
        );

        return array_values(array_filter(array_map(strval(...), array_keys($values))));
    }

    public function paymentTitles(): array
    {
        return $this->withSource(function (Source $source): array {
            $id = $source->column('id');
            $each = array_map(
                static fn (int|string $method): Sql => new Sql(
                    "SELECT payment_method, payment_method_title FROM {wc_orders} WHERE id = (SELECT $id FROM ? WHERE o.payment_method = ? LIMIT 1)",
                    [$source->table(new OrderFilter()), (string) $method],
                ),
                array_values(array_filter(array_keys($source->tally('payment_method')))),
            );

            return $each === [] ? [] : $this->db->pairs('?', [Sql::join(' UNION ALL ', $each)]);
        });
    }

    public function soldNames(array $ids): array
    {
        $terms = array_map(static fn (int $id): Binary => new Binary(Terms::ofProduct($id)), $ids);
        $rows =
            $ids === []
                ? []
                : $this->db->rows(
                    "
            SELECT m.meta_value, i.order_item_name
            FROM (SELECT MAX(order_id) AS id FROM {woonoow_order_terms} WHERE term IN (?) GROUP BY term) latest
            STRAIGHT_JOIN {woocommerce_order_items} i ON i.order_id = latest.id
            STRAIGHT_JOIN {woocommerce_order_itemmeta} m ON m.order_item_id = i.order_item_id
            WHERE CONCAT(m.meta_key) IN ('_product_id', '_variation_id') AND m.meta_value IN (?)
            ORDER BY i.order_item_id",
                    [$terms, array_map(strval(...), $ids)],
                );

        return array_combine(
            array_map(intval(...), array_column($rows, 'meta_value')),
            array_map(static fn (array $row): string => Text::decode((string) $row['order_item_name']), $rows),
        );
    }

    public function buyers(array $accounts, array $emails): array
    {
        $rows = $this->db->rows(
            "
            SELECT latest.buyer, TRIM(CONCAT_WS(' ', b.first_name, b.last_name)) AS name, b.company, b.email FROM (
                SELECT CAST(customer_id AS BINARY) AS buyer, MAX(id) AS id FROM {wc_orders}
                WHERE customer_id IN (?) AND CONCAT(type) = 'shop_order' GROUP BY customer_id
                UNION ALL
                SELECT CAST(LOWER(MAX(billing_email)) AS BINARY), MAX(id) FROM {wc_orders}
                WHERE billing_email IN (?) AND CONCAT(type) = 'shop_order' GROUP BY billing_email
            ) latest STRAIGHT_JOIN {wc_order_addresses} b ON b.order_id = latest.id AND b.address_type = 'billing'",
            [$accounts, $emails],
        );

        return array_map(
            static fn (array $row): array => [
                'name' => $row['name'] ?: (string) $row['company'],
                'email' => (string) $row['email'],
            ],
            array_column($rows, null, 'buyer'),
        );
    }

    public function rememberedNumbers(array $ids): array
    {
        try {
            $rows = $this->db->rows('SELECT order_id, number FROM {woonoow_orders} WHERE order_id IN (?)', [$ids]);
        } catch (DatabaseError) {
            return [];
        }

        return array_combine(
            array_map(intval(...), array_column($rows, 'order_id')),
            array_map(strval(...), array_column($rows, 'number')),
        );
    }

    /**
     * @template T
     * @param Closure(Source): T $read
     * @return T
     */
    private function withSource(Closure $read, bool $byNumber = false): mixed
    {
        // Fetched late, because the index in turn reads its orders from this store.
        $index = $this->container->get(OrderIndex::class);
        try {
            if ($index->catchUp() && (!$byNumber || $index->numbersAreCurrent())) {
                return $read($this->indexed);
            }
        } catch (DatabaseError $error) {
            if (!$error->isBrokenTable()) {
                throw $error;
            }
            $index->discard($error);
        }

        return $read($this->direct);
    }
}
