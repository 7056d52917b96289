<?php

declare(strict_types=1);

namespace WooNooW\Catalog;

use WooNooW\Core\Database;
use WooNooW\Core\Sql;

/**
 * Stock as it is now. A unit is whatever has its own stock: a product, or a variation that its parent does not count for.
 *
 * @phpstan-type Unit array{id: int, product_id: int, quantity: int|float|null, status: string, low: bool, price: string}
 */
final readonly class Inventory
{
    public function __construct(private Database $db)
    {
    }

    /**
     * @param bool $onlyScarce Leaves out, by index, the units that are neither low nor out.
     * @return list<Unit>
     */
    public function units(bool $onlyScarce = false): array
    {
        $counting = get_option('woocommerce_manage_stock', 'yes') === 'yes';
        $low = (int) get_option('woocommerce_notify_low_stock_amount', 2);
        $threshold = static fn (
            string $post,
        ): string => "(SELECT NULLIF(meta_value, '') FROM {postmeta} WHERE post_id = $post AND meta_key = '_low_stock_amount' LIMIT 1)";
        $scarce = $onlyScarce
            ? new Sql("(l.stock_status = 'outofstock' OR l.stock_quantity <= ?)", [
                max($low, $this->highestThreshold()),
            ])
            : new Sql('TRUE');
        $rows = $this->db->rows(
            "
            SELECT p.ID, p.post_parent, p.post_type, l.stock_quantity, l.stock_status, l.min_price,
                COALESCE({$threshold('p.ID')}, {$threshold('p.post_parent')}) AS threshold
            FROM {wc_product_meta_lookup} l
            JOIN {posts} p ON p.ID = l.product_id AND p.post_status IN ('publish', 'private')
            LEFT JOIN {posts} parent ON parent.ID = p.post_parent AND p.post_type = 'product_variation'
            LEFT JOIN {wc_product_meta_lookup} above ON above.product_id = parent.ID
            WHERE ? AND IF(
                p.post_type = 'product_variation',
                p.post_status = 'publish' AND parent.post_status IN ('publish', 'private')
                    AND (NOT ? OR l.stock_quantity IS NOT NULL OR above.stock_quantity IS NULL),
                (? AND l.stock_quantity IS NOT NULL) OR NOT EXISTS (
                    SELECT 1 FROM {term_relationships} r JOIN {term_taxonomy} x USING (term_taxonomy_id) JOIN {terms} t USING (term_id)
                    WHERE r.object_id = p.ID AND x.taxonomy = 'product_type' AND (t.slug IN ('grouped', 'external') OR t.slug LIKE 'variable%')
                )
            ) ORDER BY p.ID",
            [$scarce, (int) $counting, (int) $counting],
        );

        return array_map(static function (array $row) use ($counting, $low): array {
            $quantity = $counting && is_numeric($row['stock_quantity']) ? $row['stock_quantity'] + 0 : null;

            return [
                'id' => (int) $row['ID'],
                'product_id' => (int) ($row['post_type'] === 'product_variation' ? $row['post_parent'] : $row['ID']),
                'quantity' => $quantity,
                'status' => (string) $row['stock_status'],
                'low' =>
                    $quantity !== null &&
                    $row['stock_status'] === 'instock' &&
                    $quantity <= (int) ($row['threshold'] ?? $low),
                'price' => $row['min_price'] ?? '0',
            ];
        }, $rows);
    }

    private function highestThreshold(): int
    {
        return (int) $this->db->value(
            "SELECT MAX(meta_value + 0) FROM {postmeta} WHERE meta_key = '_low_stock_amount' AND meta_value != ''",
        );
    }
}
