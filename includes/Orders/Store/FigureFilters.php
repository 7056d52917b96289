<?php

declare(strict_types=1);

namespace WooNooW\Orders\Store;

use WooNooW\Catalog\Categories;
use WooNooW\Core\Clock;
use WooNooW\Core\Database;
use WooNooW\Core\Sql;
use WooNooW\Core\Text;
use WooNooW\Index\Sales\Segments;

/** The filters that lead from a report's figure to the orders behind it. They read WooCommerce's tables, whichever the source. */
final class FigureFilters
{
    public const KEYS = ['currency', 'coupon', 'category', 'tax_rate', 'shipping_method', 'location', 'refunded', 'segment'];

    /**
     * @param string $id The column that holds the order's ID.
     * @return list<Sql>
     */
    public static function conditions(OrderFilter $filter, string $id, Database $db): array
    {
        $order = static fn (string $condition, mixed ...$values): Sql => new Sql(
            "EXISTS (SELECT 1 FROM {wc_orders} w WHERE w.id = $id AND $condition)",
            array_values($values),
        );
        $line = static fn (string $type, string $condition, mixed ...$values): Sql => new Sql(
            "EXISTS (SELECT 1 FROM {woocommerce_order_items} i WHERE i.order_id = $id AND i.order_item_type = '$type' AND $condition)",
            array_values($values),
        );
        $meta =
            'EXISTS (SELECT 1 FROM {woocommerce_order_itemmeta} m WHERE m.order_item_id = i.order_item_id AND m.meta_key = ? AND m.meta_value IN (?))';

        $conditions = [];
        foreach ($filter->figure as $key => $value) {
            $conditions[] = match ($key) {
                'currency' => $order('w.currency = ?', $value),
                'coupon' => $value === '*'
                    ? $line('coupon', 'TRUE')
                    : $line('coupon', 'i.order_item_name IN (?)', [$value, Text::toHtml($value)]),
                'shipping_method' => $line('shipping', 'i.order_item_name IN (?)', [$value, Text::toHtml($value)]),
                'category' => $line(
                    'line_item',
                    $meta,
                    '_product_id',
                    array_map(strval(...), (new Categories($db))->productsIn($value)),
                ),
                'tax_rate' => $value === '*'
                    ? $order(
                        'COALESCE(w.tax_amount, 0) + COALESCE((SELECT shipping_tax_amount FROM {wc_order_operational_data} WHERE order_id = w.id), 0) != 0',
                    )
                    : $line('tax', $meta, 'rate_id', $value),
                'location' => new Sql(
                    "? = COALESCE((
                        SELECT CONCAT(COALESCE(country, ''), ':', COALESCE(state, '')) FROM {wc_order_addresses}
                        WHERE order_id = $id AND (address_type = 'billing' OR (address_type = 'shipping' AND country != ''))
                        ORDER BY address_type DESC LIMIT 1
                    ), ':')",
                    [$value],
                ),
                'refunded' => new Sql(
                    "$id IN (SELECT parent_order_id FROM {wc_orders} WHERE type = 'shop_order_refund' AND date_created_gmt >= ? AND date_created_gmt < ?)",
                    [$filter->from ?? '1000-01-01', $filter->until ?? '9999-01-01'],
                ),
                default => $order(
                    "EXISTS (SELECT 1 FROM {woonoow_customers} c WHERE c.currency = CAST(UPPER(w.currency) AS BINARY) AND ? AND c.customer = CAST(COALESCE(
                        CONCAT('#', COALESCE(NULLIF(w.customer_id, 0), (SELECT MIN(ID) FROM {users} WHERE user_email = w.billing_email AND user_email != ''))),
                        LOWER(w.billing_email)
                    ) AS BINARY))",
                    Segments::current()->condition(
                        $value,
                        $filter->from === null
                            ? '1000-01-01'
                            : substr(Clock::local($filter->from, wp_timezone()), 0, 10),
                    ),
                ),
            };
        }

        return $conditions;
    }
}
