<?php

declare(strict_types=1);

namespace WooNooW\Tests\Sample;

function reportRows(int $id): array
{
    $tables = ['wc_order_stats', 'wc_order_product_lookup', 'wc_order_tax_lookup', 'wc_order_coupon_lookup'];

    return array_combine($tables, array_map(static fn (string $table): array => rows("SELECT * FROM {{$table}} WHERE order_id = $id ORDER BY 1"), $tables));
}

/** Every row of an order and of its refunds. */
function orderRows(int $orderId): array
{
    return array_map(static fn (int $id): array => [
        'posts' => rows("SELECT * FROM {posts} WHERE ID = $id"),
        'postmeta' => metaRows('postmeta', 'post_id', $id),
        'wc_orders' => rows("SELECT * FROM {wc_orders} WHERE id = $id"),
        'operational' => rows("SELECT * FROM {wc_order_operational_data} WHERE order_id = $id"),
        'addresses' => rows("SELECT * FROM {wc_order_addresses} WHERE order_id = $id ORDER BY address_type"),
        'meta' => metaRows('wc_orders_meta', 'order_id', $id),
        'items' => array_map(
            static fn (array $item): array => $item + ['meta' => metaRows('woocommerce_order_itemmeta', 'order_item_id', $item['order_item_id'])],
            rows("SELECT * FROM {woocommerce_order_items} WHERE order_id = $id ORDER BY order_item_id"),
        ),
        'notes' => array_map(
            static fn (array $note): array => $note + ['meta' => metaRows('commentmeta', 'comment_id', $note['comment_ID'])],
            rows("SELECT * FROM {comments} WHERE comment_post_ID = $id ORDER BY comment_ID"),
        ),
        'downloads' => rows("SELECT * FROM {woocommerce_downloadable_product_permissions} WHERE order_id = $id ORDER BY permission_id"),
        ...reportRows($id),
    ], family($orderId));
}
