<?php

declare(strict_types=1);

namespace WooNooW\Tests\Sample;

use Automattic\WooCommerce\Internal\Admin\Schedulers\OrdersScheduler;

/** `{name}` stands for a table. */
function rows(string $sql): array
{
    global $wpdb;
    $rows = $wpdb->get_results(preg_replace('/\{(\w+)\}/', $wpdb->prefix . '$1', $sql), ARRAY_A);
    if ($wpdb->last_error !== '') {
        throw new \RuntimeException($wpdb->last_error);
    }

    return $rows ?? [];
}

function rolledBack(callable $task): mixed
{
    add_filter('pre_wp_mail', '__return_true');
    rows('START TRANSACTION');
    try {
        return $task();
    } finally {
        rows('ROLLBACK');
        // WooCommerce keeps some saving for the end of the request.
        remove_all_actions('shutdown');
    }
}

function metaRows(string $table, string $owner, int|string $id): array
{
    $meta = rows("SELECT meta_key, meta_value FROM {{$table}} WHERE $owner = $id ORDER BY meta_key, meta_value");

    return array_map(static fn (array $row): string => "{$row['meta_key']} = " . ($row['meta_value'] ?? 'NULL'), $meta);
}

/** An order's ID, then those of its refunds. */
function family(int $id): array
{
    return array_map('intval', array_column(rows("SELECT id FROM {wc_orders} WHERE $id IN (id, parent_order_id) ORDER BY id"), 'id'));
}

function importToAnalytics(int $id): void
{
    wp_cache_flush();
    array_map([OrdersScheduler::class, 'import'], family($id));
}
