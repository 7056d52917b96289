<?php

declare(strict_types=1);

namespace WooNooW\Tests\Sample;

use Automattic\WooCommerce\Internal\ProductAttributesLookup\LookupDataStore;
use WC_Coupon;
use WC_Product_Attribute;
use WC_Product_Simple;
use WC_Product_Variable;
use WC_Product_Variation;

/** Every row of a product and its variations, or of a coupon. */
function postRows(int $id): array
{
    return array_map(static fn (array $post): array => [
        'post' => $post,
        'meta' => array_values(preg_grep('/^_used_by /', metaRows('postmeta', 'post_id', $post['ID']), PREG_GREP_INVERT)),
        'terms' => rows("SELECT * FROM {term_relationships} WHERE object_id = {$post['ID']} ORDER BY term_taxonomy_id"),
        'lookup' => rows("SELECT * FROM {wc_product_meta_lookup} WHERE product_id = {$post['ID']}"),
        'attributes' => rows("SELECT * FROM {wc_product_attributes_lookup} WHERE product_id = {$post['ID']} ORDER BY term_id"),
    ], rows("SELECT * FROM {posts} WHERE ID = $id OR (post_parent = $id AND post_type = 'product_variation') ORDER BY ID"));
}

/** Removes a post, so that its twin can have the same slug and SKU, and returns the rows of both. */
function rewrite(int $id, callable $write): array
{
    return rolledBack(static function () use ($id, $write): array {
        wp_set_current_user(1);
        $sample = postRows($id);
        rows("DELETE FROM {posts} WHERE $id IN (ID, post_parent) AND post_type <> 'attachment'");
        wp_cache_flush();

        return ['sample' => $sample, 'woocommerce' => postRows($write())];
    });
}

function termId(string $taxonomy, string $name): int
{
    return get_term_by('name', $name, $taxonomy)->term_id;
}

function attribute(string $taxonomy, array $values, int $position): WC_Product_Attribute
{
    $attribute = new WC_Product_Attribute();
    $attribute->set_id(wc_attribute_taxonomy_id_by_name($taxonomy));
    $attribute->set_name($taxonomy);
    $attribute->set_options(array_map(static fn (string $value): int => termId($taxonomy, $value), $values));
    $attribute->set_position($position);
    $attribute->set_visible(true);
    $attribute->set_variation(true);

    return $attribute;
}

function rewriteProduct(array $spec): array
{
    $sample = wc_get_product(wc_get_product_id_by_sku($spec['props']['sku']));
    $keep = array_flip(['description', 'image_id', 'gallery_image_ids', 'total_sales', 'downloads', 'featured']);
    $pictures = array_map('get_post_thumbnail_id', $sample->get_children());

    return rewrite($sample->get_id(), static function () use ($spec, $sample, $keep, $pictures): int {
        $product = $spec['attributes'] ? new WC_Product_Variable() : new WC_Product_Simple();
        $product->set_props($spec['props'] + array_intersect_key($sample->get_data(), $keep) + [
            'category_ids' => [termId('product_cat', $spec['category'])],
            'attributes' => array_map(
                static fn (array $pair, int $at) => attribute(...$pair, position: $at),
                $spec['attributes'],
                array_keys($spec['attributes']),
            ),
        ]);
        $id = $product->save();
        foreach ($spec['variations'] as $at => $props) {
            $variation = new WC_Product_Variation();
            $variation->set_props($props + ['parent_id' => $id, 'menu_order' => $at + 1, 'image_id' => $pictures[$at]]);
            $variation->save();
        }
        if ($spec['variations']) {
            WC_Product_Variable::sync($id);
        }
        wc_get_container()->get(LookupDataStore::class)->create_data_for_product($id);

        return $id;
    });
}

function rewriteCoupon(array $props): array
{
    $sample = new WC_Coupon($props['code']);

    return rewrite($sample->get_id(), static function () use ($props, $sample): int {
        $coupon = new WC_Coupon();
        $coupon->set_props(['product_categories' => array_map(static fn (string $name): int => termId('product_cat', $name), $props['categories'])] + $props);
        $coupon->set_usage_count($sample->get_usage_count());

        return $coupon->save();
    });
}
