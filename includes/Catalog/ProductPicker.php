<?php

declare(strict_types=1);

namespace WooNooW\Catalog;

use WC_Product;
use WC_Product_Variation;
use WooNooW\Api\Page;
use WooNooW\Core\Database;
use WooNooW\Core\Money;
use WooNooW\Core\Shop;
use WooNooW\Core\Sql;
use WooNooW\Core\Text;
use WooNooW\Index\SearchQuery;

/** Finds what can be put on an order: simple products, and each variation of variable ones. */
final readonly class ProductPicker
{
    private const MAX_RESULTS = 300;

    public function __construct(private ProductFacts $facts, private Database $db, private Shop $shop)
    {
    }

    /**
     * @param array{search?: string, page: int, per_page: int} $input
     * @return array<string, mixed>
     */
    public function search(array $input): array
    {
        $text = $input['search'] ?? '';
        $ids = $this->orderable($this->facts->search($text, self::MAX_RESULTS), $text);
        $page = array_slice($ids, ($input['page'] - 1) * $input['per_page'], $input['per_page']);
        _prime_post_caches($page);
        $products = array_filter(array_map(wc_get_product(...), $page));

        return Page::of(
            array_values(array_map($this->present(...), $products)),
            count($ids),
            $input['page'],
            $input['per_page'],
        );
    }

    /**
     * @param list<int> $parents
     * @return list<int>
     */
    private function orderable(array $parents, string $text): array
    {
        $words = array_map(
            fn (string $word): Sql => new Sql(
                "CONCAT_WS(' ', v.post_title, v.post_excerpt, sku.meta_value, gtin.meta_value) LIKE ?",
                ['%' . $this->db->like($word) . '%'],
            ),
            (new SearchQuery($text))->runs(),
        );
        $variations = [];
        $rows = $this->db->rows(
            "
            SELECT v.ID, v.post_parent, ? AS matches FROM {posts} v
            LEFT JOIN {postmeta} sku ON sku.post_id = v.ID AND sku.meta_key = '_sku'
            LEFT JOIN {postmeta} gtin ON gtin.post_id = v.ID AND gtin.meta_key = '_global_unique_id'
            WHERE v.post_parent IN (?) AND v.post_type = 'product_variation' AND v.post_status = 'publish'
            ORDER BY sku.meta_value <=> ? DESC, v.menu_order, v.ID",
            [Sql::all($words), $parents, $text],
        );
        foreach ($rows as $row) {
            $variations[(int) $row['post_parent']][(int) $row['ID']] = $row['matches'] === '1';
        }
        $containers = array_flip(
            $this->db->ids(
                "
            SELECT r.object_id FROM {term_relationships} r JOIN {term_taxonomy} x USING (term_taxonomy_id) JOIN {terms} t USING (term_id)
            WHERE r.object_id IN (?) AND x.taxonomy = 'product_type' AND (t.slug IN ('grouped', 'external') OR t.slug LIKE 'variable%')",
                [$parents],
            ),
        );

        $ids = [];
        foreach ($parents as $parent) {
            $own = $variations[$parent] ?? [];
            // If the words fit only the parent, such as its SKU, every variation is meant.
            array_push($ids, ...isset($containers[$parent]) ? array_keys(array_filter($own) ?: $own) : [$parent]);
        }

        return array_slice($ids, 0, self::MAX_RESULTS);
    }

    /** @return array<string, mixed> */
    private function present(WC_Product $product): array
    {
        $isVariation = $product instanceof WC_Product_Variation;
        $price = fn (mixed $amount): ?string => $amount === '' || $amount === null
            ? null
            : Money::round($amount, max($this->shop->decimals(), min(6, Money::places((string) $amount))));

        return [
            'product_id' => $isVariation ? $product->get_parent_id() : $product->get_id(),
            'variation_id' => $isVariation ? $product->get_id() : 0,
            'name' => $this->name($product),
            'sku' => (string) $product->get_sku(),
            'image' => $this->facts->imageUrl((int) $product->get_image_id()),
            'price' => $price($product->get_price()),
            'regular_price' => $price($product->get_regular_price()),
            'on_sale' => (bool) $product->is_on_sale(),
            'virtual' => !$product->needs_shipping(),
            'stock_status' => $product->get_stock_status(),
            'stock_quantity' => $product->managing_stock() ? $product->get_stock_quantity() : null,
            'backorders' => (bool) $product->backorders_allowed(),
            'open_attributes' => $isVariation ? Variations::openAttributes($product) : [],
        ];
    }

    /** WooCommerce leaves the attributes out of a variation's name when there are many. */
    private function name(WC_Product $product): string
    {
        $rest = $product instanceof WC_Product_Variation ? wc_get_formatted_variation($product, true, false, true) : '';

        return Text::decode($product->get_name() . ($rest === '' ? '' : " - $rest"));
    }
}
