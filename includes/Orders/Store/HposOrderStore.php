<?php

declare(strict_types=1);

namespace WooNooW\Orders\Store;

use Closure;
use WooNooW\Core\Container;
use WooNooW\Core\Database;
use WooNooW\Core\DatabaseError;
use WooNooW\Core\Sql;
use WooNooW\Core\Text;
use WooNooW\Index\OrderIndex;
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

    public function facets(): array
    {
        return $this->withSource(function (Source $source): array {
            $values = static fn (string $facet): array => array_values(
                array_filter(array_map(strval(...), array_keys($source->tally($facet)))),
            );
            $titles = [];
            foreach ($values('payment_method') as $method) {
                $titles[$method] = (string) $this->db->value(
                    "SELECT payment_method_title FROM {wc_orders} WHERE id = (SELECT {$source->column(
                        'id',
                    )} FROM ? WHERE o.payment_method = ? LIMIT 1)",
                    [$source->table(new OrderFilter()), $method],
                );
            }

            return [
                'statuses' => array_map(Statuses::slug(...), $values('status')),
                'payment_methods' => $titles,
                'countries' => array_values(
                    array_unique([...$values('billing_country'), ...$values('shipping_country')]),
                ),
            ];
        });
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
