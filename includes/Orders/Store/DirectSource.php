<?php

declare(strict_types=1);

namespace WooNooW\Orders\Store;

use WooNooW\Core\Database;
use WooNooW\Core\Sql;
use WooNooW\Index\SearchQuery;
use WooNooW\Index\Terms;

/** Selects from WooCommerce's own tables while the index cannot answer. Slower; the collation ignores case and accents. */
final readonly class DirectSource implements Source
{
    /** LIKE compares letter by letter, so it does not know that ß is ss. */
    private const ADDRESS = "REPLACE(CONCAT_WS(
        ' ', first_name, last_name, company, address_1, address_2, city, postcode, email, CONCAT(last_name, first_name)
    ), 'ß', 'ss')";

    public function __construct(private Database $db)
    {
    }

    public function table(OrderFilter $filter): Sql
    {
        $names =
            $filter->orderBy === 'customer'
                ? " LEFT JOIN {wc_order_addresses} b ON b.order_id = o.id AND b.address_type = 'billing'"
                : '';

        return new Sql("(SELECT * FROM {wc_orders} WHERE type = 'shop_order') o$names");
    }

    public function column(string $name): string
    {
        return match ($name) {
            'number' => 'CAST(o.id AS BINARY)',
            'created' => 'o.date_created_gmt',
            'total' => 'o.total_amount',
            'name' => "TRIM(CONCAT_WS(' ', b.first_name, b.last_name))",
            default => "o.$name",
        };
    }

    public function search(SearchQuery $query, Sql $table): array
    {
        $conditions = [];
        if ($query->orderNumber() !== null) {
            $conditions[] = $this->hasNumber($query->orderNumber());
        } elseif ($query->readings() !== []) {
            if ($query->isPhone()) {
                $conditions[] = Sql::any([
                    $this->hasWord($query->text),
                    $this->hasPhone(Terms::nationalNumber($query->text)),
                ]);
            }
            $conditions[] = Sql::all(array_map($this->hasWord(...), $query->runs()));
        }
        // Another plugin may only wrap the ID, as in INV-1042, and store nothing.
        if (preg_match('/^#?[^\s\d@]+(\d+)[^\s\d@]*$/u', $query->text, $match) === 1) {
            $conditions[] = new Sql('o.id = ?', [(int) $match[1]]);
        }

        return array_map(
            static fn (Sql $condition): array => ['from' => $table, 'where' => $condition, 'test' => $condition],
            $conditions,
        );
    }

    public function hasProduct(int $id): Sql
    {
        return $this->sells(new Sql('?', [(string) $id]));
    }

    public function inCountry(string $code): Sql
    {
        return $this->hasAddress(new Sql('country = ?', [$code]));
    }

    public function tally(string $facet): array
    {
        return str_ends_with($facet, '_country')
            ? $this->db->pairs('SELECT country, COUNT(*) FROM {wc_order_addresses} WHERE address_type = ? GROUP BY 1', [
                strtok($facet, '_'),
            ])
            : $this->db->pairs("SELECT $facet, COUNT(*) FROM {wc_orders} WHERE type = 'shop_order' GROUP BY 1");
    }

    private function hasWord(string $word): Sql
    {
        $skus = new Sql("SELECT CAST(post_id AS BINARY) FROM {postmeta} WHERE meta_key = '_sku' AND ?", [
            $this->startsWord('meta_value', $word),
        ]);
        $products = $this->db->column('?', [$skus]);

        return Sql::any(
            array_values(
                array_filter([
                    $this->hasNumber($word),
                    $this->startsWord("CONCAT_WS(' ', o.billing_email, o.transaction_id)", $word),
                    $this->hasAddress($this->startsWord(self::ADDRESS, str_replace('ß', 'ss', $word))),
                    new Sql(
                        "o.id IN (SELECT order_id FROM {woocommerce_order_items} WHERE order_item_type = 'line_item' AND ?)",
                        [$this->startsWord('order_item_name', $word)],
                    ),
                    $products === [] ? null : $this->sells(new Sql('?', [$products])),
                ]),
            ),
        );
    }

    private function startsWord(string $column, string $word): Sql
    {
        $pattern = $this->db->like($word) . '%';
        $anywhere = new Sql("$column LIKE ?", ["%$pattern"]);
        if (Terms::isUnspaced($word) || $word[0] === '@') {
            return $anywhere;
        }
        $after = array_map(static fn (string $before): Sql => new Sql("$column LIKE ?", [$before . $pattern]), [
            '',
            '% ',
            '%-',
            '%.',
            '%@',
            '%\_',
            "%'",
            '%(',
            '%"',
            '%>',
            '%=',
        ]);

        return Sql::all([$anywhere, Sql::any($after)]);
    }

    private function hasNumber(string $number): Sql
    {
        return new Sql(
            '(CAST(o.id AS BINARY) LIKE ? OR o.id IN (SELECT order_id FROM {wc_orders_meta} WHERE meta_key IN (?) AND ?))',
            [$this->db->like($number) . '%', MetaKeys::NUMBERS, $this->startsWord('meta_value', $number)],
        );
    }

    private function hasPhone(string $digits): Sql
    {
        return $this->hasAddress(new Sql("REGEXP_REPLACE(phone, '[^0-9]', '') LIKE ?", ["%$digits%"]));
    }

    private function hasAddress(Sql $condition): Sql
    {
        return new Sql('o.id IN (SELECT order_id FROM {wc_order_addresses} WHERE ?)', [$condition]);
    }

    private function sells(Sql $productIds): Sql
    {
        return new Sql(
            "o.id IN (
            SELECT i.order_id FROM {woocommerce_order_items} i JOIN {woocommerce_order_itemmeta} m USING (order_item_id)
            WHERE m.meta_key IN ('_product_id', '_variation_id') AND m.meta_value IN (?))",
            [$productIds],
        );
    }
}
