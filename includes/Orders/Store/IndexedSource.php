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
            $matches = array_map($this->ordersWith(...), $words);
            $tests = array_map(
                static fn (array $either): Sql => new Sql('(o.order_id IN (?) OR o.order_id IN (?))', $either),
                $matches,
            );

            return [
                'from' => new Sql('(? UNION ?) w STRAIGHT_JOIN ? ON o.order_id = w.order_id', [...$matches[0], $table]),
                'where' => Sql::all(array_slice($tests, 1)),
                'test' => Sql::all($tests),
            ];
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
                'SELECT sold.order_id FROM (SELECT DISTINCT goods FROM {woonoow_order_goods} t WHERE ?) g
                STRAIGHT_JOIN {woonoow_order_terms} sold ON sold.term = g.goods',
                [$starts],
            ),
        ];
    }
}
