<?php

declare(strict_types=1);

namespace WooNooW\Catalog;

use WooNooW\Core\Database;
use WooNooW\Core\Environment;
use WooNooW\Core\Sql;
use WooNooW\Core\Text;
use WooNooW\Index\SearchQuery;

/** What other features show of a product, read with SQL so that it is there without WooCommerce. */
final readonly class ProductFacts
{
    public function __construct(private Database $db, private Environment $environment)
    {
    }

    /**
     * A variation without a SKU or picture of its own has its parent's.
     *
     * @param list<int> $ids Products and variations.
     * @return array<int, array{sku: string, virtual: bool, image_id: int}> Those that exist.
     */
    public function load(array $ids): array
    {
        $rows = $this->db->rows(
            "
            SELECT p.ID, m.post_id = p.ID AS own, m.meta_key, m.meta_value
            FROM {posts} p
            LEFT JOIN {postmeta} m ON m.post_id = p.ID AND m.meta_key IN ('_sku', '_virtual', '_thumbnail_id')
            WHERE p.ID IN (?) AND CONCAT(p.post_type) IN ('product', 'product_variation')
            UNION ALL
            SELECT p.ID, 0, m.meta_key, m.meta_value
            FROM {posts} p
            JOIN {postmeta} m ON m.post_id = p.post_parent AND m.meta_key IN ('_sku', '_thumbnail_id')
            WHERE p.ID IN (?) AND CONCAT(p.post_type) = 'product_variation'
            ORDER BY own",
            [$ids, $ids],
        );
        $meta = [];
        foreach ($rows as $row) {
            $meta[(int) $row['ID']] ??= [];
            if ($row['meta_value']) {
                $meta[(int) $row['ID']][(string) $row['meta_key']] = $row['meta_value'];
            }
        }

        return array_map(
            static fn (array $values): array => [
                'sku' => $values['_sku'] ?? '',
                'virtual' => ($values['_virtual'] ?? '') === 'yes',
                'image_id' => (int) ($values['_thumbnail_id'] ?? 0),
            ],
            $meta,
        );
    }

    /**
     * Every word must be in the name, the SKU or the GTIN, of the product or one of its variations.
     *
     * @return list<int> Products, never variations: an exact SKU first, then names that start with the text.
     */
    public function search(string $text, int $limit): array
    {
        $words = array_map(
            fn (string $word): Sql => new Sql(
                "(p.post_title LIKE ? OR p.ID IN (
            SELECT IF(v.post_type = 'product', v.ID, v.post_parent) FROM {postmeta} m JOIN {posts} v ON v.ID = m.post_id
            WHERE m.meta_key IN ('_sku', '_global_unique_id') AND m.meta_value LIKE ?
        ) OR p.ID IN (
            SELECT post_parent FROM {posts} WHERE post_type = 'product_variation' AND CONCAT(post_title, ' ', post_excerpt) LIKE ?
        ))",
                [
                    '%' . $this->db->like(Text::toHtml($word)) . '%',
                    '%' . $this->db->like($word) . '%',
                    '%' . $this->db->like($word) . '%',
                ],
            ),
            array_values(array_diff((new SearchQuery($text))->runs(), ['&', '-', '–'])),
        );

        return $this->db->ids(
            "
            SELECT p.ID FROM {posts} p
            WHERE p.post_type = 'product' AND p.post_status IN ('publish', 'private') AND ?
            ORDER BY p.ID IN (SELECT post_id FROM {postmeta} WHERE meta_key = '_sku' AND meta_value = ? AND meta_value != '') DESC,
                p.post_title LIKE ? DESC, p.post_title, p.ID
            LIMIT ?",
            [Sql::all($words), $text, $this->db->like($text) . '%', $limit],
        );
    }

    /**
     * @param list<int> $ids
     * @return array<int|string, string> Each one's own.
     */
    public function skus(array $ids): array
    {
        return $this->db->pairs(
            "SELECT post_id, meta_value FROM {postmeta} WHERE meta_key = '_sku' AND post_id IN (?)",
            [$ids],
        );
    }

    /**
     * @param list<int> $ids
     * @return array<int, string> Of the products and variations that exist.
     */
    public function names(array $ids): array
    {
        $rows = $this->db->rows(
            "SELECT ID, post_title FROM {posts} WHERE ID IN (?) AND CONCAT(post_type) IN ('product', 'product_variation')",
            [$ids],
        );

        return array_combine(
            array_map(intval(...), array_column($rows, 'ID')),
            array_map(static fn (array $row): string => Text::decode((string) $row['post_title']), $rows),
        );
    }

    public function imageUrl(int $imageId): ?string
    {
        return $imageId > 0 ? (wp_get_attachment_image_url($imageId, 'thumbnail') ?: null) : null;
    }

    public function editUrl(int $productId): ?string
    {
        return $this->environment->hasWooCommerce() && current_user_can('edit_products')
            ? admin_url("post.php?post=$productId&action=edit")
            : null;
    }

    /**
     * An order line holds a global attribute as two slugs. This gives the names that people know.
     *
     * @return array{label: string, value: string}
     */
    public function attribute(string $key, string $value): array
    {
        $row = str_starts_with($key, 'pa_')
            ? $this->db->rows(
                '
            SELECT (SELECT attribute_label FROM {woocommerce_attribute_taxonomies} WHERE attribute_name = ? LIMIT 1) AS label,
                (SELECT t.name FROM {terms} t JOIN {term_taxonomy} x USING (term_id) WHERE x.taxonomy = ? AND t.slug = ? LIMIT 1) AS name
            ',
                [rawurldecode(substr($key, 3)), rawurldecode($key), $value],
            )[0]
            : [];

        return [
            'label' => Text::fromHtml($row['label'] ?? rawurldecode($key)),
            'value' => Text::fromHtml($row['name'] ?? rawurldecode($value)),
        ];
    }
}
