<?php

declare(strict_types=1);

namespace WooNooW\Orders\Store;

use WooNooW\Core\Binary;
use WooNooW\Core\Database;
use WooNooW\Core\Sql;
use WooNooW\Index\SearchQuery;
use WooNooW\Index\Terms;

/** Selects from the plugin's index. */
final readonly class IndexedSource implements Source
{
    public function __construct(private Database $db)
    {
    }

    public function table(OrderFilter $filter): Sql
    {
        return new Sql('{woonoow_orders} o');
    }

    public function column(string $name): string
    {
        return $name === 'id' ? 'o.order_id' : "o.$name";
    }

    public function search(SearchQuery $query, Sql $table): array
    {
        return array_map(function (array $words) use ($table): array {
            // The longest word is likely the rarest, and so the best to start from.
            usort($words, static fn (array $a, array $b): int => strlen($b[0]) <=> strlen($a[0]));
            $others = array_map(
                fn (array $word): Sql => new Sql('(w.order_id IN (?) OR w.order_id IN (?))', $this->ordersWith($word)),
                array_slice($words, 1),
            );
            $from = new Sql('(? UNION ?) w STRAIGHT_JOIN ? ON o.order_id = w.order_id', [
                ...$this->ordersWith($words[0]),
                $table,
            ]);

            return [$from, Sql::all($others)];
        }, $query->readings());
    }

    public function hasProduct(int $id): Sql
    {
        return new Sql('o.order_id IN (SELECT order_id FROM {woonoow_order_terms} WHERE term = ?)', [
            new Binary(Terms::ofProduct($id)),
        ]);
    }

    public function inCountry(string $code): Sql
    {
        return new Sql('? IN (o.billing_country, o.shipping_country)', [$code]);
    }

    public function tally(string $facet): array
    {
        return $this->db->pairs('SELECT value, orders FROM {woonoow_order_counts} WHERE facet = ? AND orders > 0', [
            $facet,
        ]);
    }

    /**
     * @param list<string> $spellings
     * @return list<Sql> Two selections of order IDs: by the order's own terms, and by those of its goods.
     */
    private function ordersWith(array $spellings): array
    {
        $starts = Sql::any(
            array_map(
                static fn (string $prefix): Sql => new Sql('(t.term >= ? AND t.term < ?)', [
                    new Binary($prefix),
                    new Binary("$prefix\xFF"),
                ]),
                $spellings,
            ),
        );

        return [
            new Sql('SELECT t.order_id FROM {woonoow_order_terms} t WHERE ?', [$starts]),
            new Sql(
                'SELECT sold.order_id FROM {woonoow_order_goods} t STRAIGHT_JOIN {woonoow_order_terms} sold ON sold.term = t.goods WHERE ?',
                [$starts],
            ),
        ];
    }
}
