<?php

declare(strict_types=1);

namespace WooNooW\Analytics\Http;

use WooNooW\Analytics\Http\ReportSchema as R;
use WooNooW\Api\Route;
use WooNooW\Api\Routes;
use WooNooW\Api\Schema as S;
use WooNooW\Orders\Http\OrderSchema;

/** The ten reports. None needs WooCommerce. */
final class ReportRoutes implements Routes
{
    public static function all(): array
    {
        $route = static fn (string $name, array $output, array $input): Route => new Route(
            'GET',
            "/analytics/$name",
            'view_woocommerce_reports',
            [ReportController::class, 'show'],
            $output,
            $input,
        );
        $input = R::input();
        $units = ['items_sold' => S::describe('Less units taken back.', S::number())];
        $stockCounts = R::counts('low_stock_count', 'out_of_stock_count');
        $sold = $units + R::money('revenue', 'avg_price');
        $product =
            [
                'id' => S::describe('0 for a line that never had a product.', S::integer()),
                'name' => S::string(),
                'sku' => S::string(),
                'deleted' => S::boolean(),
                'orders' => S::integer(),
                'refunds' => S::describe('Without tax; already taken off revenue.', S::money()),
                'revenue' => S::describe('Net revenue.', S::money()),
            ] + $units;
        $products = R::rows(
            'ProductSales',
            $product + ['image' => S::describe('For the first 25 rows.', S::nullable(S::string()))],
        );
        $categories = S::describe(
            'A tree in reading order. A product counts in each of its categories, and once in their parents.',
            R::rows(
                'CategorySales',
                [
                    'id' => S::describe('0 for products without a category, deleted ones included.', S::integer()),
                    'name' => S::string(),
                ] +
                    R::counts('parent', 'depth', 'products') +
                    $units +
                    R::money('revenue'),
            ),
        );
        $customers = R::rows('CustomerSales', [
            'id' => S::describe('0 for a guest.', S::integer()),
            'name' => S::string(),
            'email' => S::string(),
            'orders' => S::integer(),
            'spent' => S::describe('Charged less refunded in the period.', S::money()),
            'lifetime_value' => S::money(),
        ]);
        $statuses = S::describe(
            'Every status but draft and trash, counted or not.',
            R::rows('StatusSales', [
                'status' => S::string(),
                'label' => S::string(),
                'counted' => S::boolean(),
                'orders' => S::integer(),
                'gross' => S::money(),
            ]),
        );
        $stock = R::rows(
            'StockRow',
            [
                'id' => S::describe('A product or a variation.', S::id()),
                'product_id' => S::id(),
                'name' => S::string(),
                'sku' => S::string(),
                'edit_url' => S::nullable(S::string()),
                'stock_quantity' => S::nullable(S::number()),
                'value' => S::describe("At today's price, in the store's currency.", S::money()),
                'days_of_cover' => S::describe(
                    "At the period's rate of sale; null if nothing sold.",
                    S::nullable(S::number()),
                ),
            ] + $units,
        );
        $amounts = R::money('gross', 'net', 'tax', 'shipping', 'refunds');
        $methods = R::rows(
            'MethodSales',
            ['id' => S::string(), 'name' => S::string(), 'orders' => S::integer()] + $amounts,
        );
        $slot = ['orders' => S::integer(), 'gross' => S::money()];
        $weekday = ['weekday' => S::describe('0 is Sunday.', S::integer(0, 6))];
        $hour = ['hour' => S::integer(0, 23)];

        return [
            $route(
                'overview',
                R::report(
                    'Overview',
                    R::money('gross_revenue', 'net_revenue', 'refunds', 'avg_order_value') +
                        R::counts('total_orders') + [
                            'conversion_rate' => S::describe(
                                'Percent. Null unless carts or visitors are supplied.',
                                S::nullable(S::number()),
                            ),
                        ] +
                        R::ratios('items_per_order'),
                    R::money('gross', 'net', 'refunds', 'avg_order_value') +
                        R::counts('orders') +
                        R::ratios('items_per_order'),
                    [
                        'conversion_basis' => S::enum(['carts', 'visitors', 'none']),
                        'by_status' => $statuses,
                        'top_products' => $products,
                        'top_customers' => $customers,
                        'recent_orders' => S::describe(
                            'Empty for a user who may not see orders.',
                            S::list(OrderSchema::summary()),
                        ),
                        'low_stock' => S::describe('Out of stock or low, emptiest first.', $stock),
                    ],
                ),
                $input,
            ),
            $route(
                'revenue',
                R::report(
                    'Revenue',
                    R::money('gross_revenue', 'net_revenue', 'tax', 'shipping', 'refunds', 'avg_order_value') +
                        R::counts('total_orders') + [
                            'fees' => S::describe('The part of net revenue that is not products.', S::money()),
                        ],
                    $amounts + R::counts('orders'),
                    [
                        'by_product' => $products,
                        'by_category' => $categories,
                        'by_payment_method' => $methods,
                        'by_shipping_method' => $methods,
                    ],
                ),
                $input,
            ),
            $route(
                'orders',
                R::report(
                    'Orders',
                    R::counts('total_orders') +
                        R::money('avg_order_value') +
                        R::ratios('fulfillment_rate', 'cancellation_rate') + [
                            'avg_processing_time' => S::describe('Seconds.', S::nullable(S::integer())),
                        ],
                    R::counts('orders', 'completed', 'cancelled') + R::money('gross'),
                    [
                        'by_status' => $statuses,
                        'by_hour' => R::rows('HourSales', $hour + $slot),
                        'by_day_of_week' => S::describe(
                            "From the site's first weekday.",
                            R::rows('WeekdaySales', $weekday + $slot),
                        ),
                        'heat_map' => R::rows('SlotSales', $weekday + $hour + $slot),
                        'payment_methods' => S::list(S::object(['id' => S::string(), 'name' => S::string()])),
                    ],
                ),
                R::input(
                    [
                        'status?' => S::describe(
                            'Takes the place of the counted statuses. The two rates ignore it.',
                            S::string(200),
                        ),
                        'payment_method?' => S::string(100),
                    ],
                    'OrdersReportQuery',
                ),
            ),
            $route(
                'products',
                R::report(
                    'Products',
                    $sold,
                    $units + R::money('revenue'),
                    [
                        'top_products' => $products,
                        'variations' => R::rows('VariationSales', $product + ['product_id' => S::integer()]),
                        'trends' => R::rows('ProductTrend', [
                            'id' => S::id(),
                            'name' => S::string(),
                            'chart_data' => S::list(R::bucket($units + R::money('revenue'), 'ProductsBucket')),
                        ]),
                    ],
                    $stockCounts,
                ),
                R::input(['products?' => S::describe('For trends.', S::list(S::id(), 6))], 'ProductsReportQuery'),
            ),
            $route(
                'categories',
                R::report(
                    'Categories',
                    $sold,
                    $units + R::money('revenue'),
                    ['by_category' => $categories],
                    $stockCounts,
                ),
                $input,
            ),
            $route(
                'customers',
                R::report(
                    'Customers',
                    R::counts('new_customers', 'returning_customers') + R::ratios('retention_rate'),
                    R::counts('new_customers', 'orders'),
                    [
                        'segments' => R::rows('Segment', [
                            'id' => S::enum(['new', 'returning', 'one_time', 'repeat', 'vip', 'at_risk']),
                            'store_level' => S::boolean(),
                            'customers' => S::integer(),
                        ]),
                        'limits' => SettingsRoutes::limits(),
                        'top_customers' => $customers,
                        'acquisition_chart' => S::describe(
                            'Each step as a period of its own, so one person can be in several.',
                            S::list(R::bucket(R::counts('new_customers', 'returning_customers'), 'AcquisitionBucket')),
                        ),
                        'ltv_distribution' => R::rows('LifetimeBand', [
                            'from' => S::money(),
                            'to' => S::describe('Not included.', S::money()),
                            'customers' => S::integer(),
                        ]),
                        'cohorts' => S::describe(
                            "By month of first order, for the year up to the period's end.",
                            R::rows('Cohort', [
                                'month' => S::day(),
                                'customers' => S::integer(),
                                'returned' => S::describe(
                                    'How many ordered 1, 2, 3… months later.',
                                    S::list(S::integer()),
                                ),
                            ]),
                        ),
                    ],
                    R::counts('total_customers', 'vip', 'at_risk') +
                        R::money('avg_ltv') +
                        R::ratios('avg_orders_per_customer'),
                ),
                $input,
            ),
            $route(
                'coupons',
                R::report(
                    'Coupons',
                    R::money('total_discount', 'revenue_with_coupons') +
                        R::counts('orders_with_coupons') + [
                            'coupons_used' => S::describe(
                                'Uses: an order with two coupons counts twice.',
                                S::integer(),
                            ),
                            'avg_discount_per_order' => S::describe('Per order with a coupon.', S::money()),
                        ],
                    R::money('discount', 'revenue') + R::counts('uses', 'orders'),
                    [
                        'coupons' => R::rows(
                            'CouponSales',
                            ['code' => S::string()] +
                                R::counts('uses') +
                                R::money('discount_amount', 'revenue_generated') +
                                R::ratios('roi'),
                        ),
                    ],
                ),
                $input,
            ),
            $route(
                'taxes',
                R::report(
                    'Taxes',
                    R::money('total_tax') +
                        R::counts('orders_with_tax') + [
                            'avg_tax_per_order' => S::describe('Per order with tax.', S::money()),
                        ],
                    R::money('tax') + R::counts('orders'),
                    [
                        'by_rate' => R::rows(
                            'RateSales',
                            [
                                'id' => S::integer(),
                                'name' => S::string(),
                                'rate' => S::describe('Percent, as charged.', S::nullable(S::string())),
                            ] +
                                R::counts('orders') +
                                R::money('tax_amount', 'refunded'),
                        ),
                        'by_location' => S::describe(
                            'The shipping address, else the billing address.',
                            R::rows(
                                'LocationSales',
                                [
                                    'country' => S::string(),
                                    'state' => S::string(),
                                ] +
                                    R::counts('orders') +
                                    R::money('net', 'tax_amount'),
                            ),
                        ),
                    ],
                ),
                $input,
            ),
            $route(
                'downloads',
                R::report(
                    'Downloads',
                    R::counts('total_downloads', 'customers') +
                        R::ratios('downloads_per_customer') + [
                            'unique_downloads' => S::describe(
                                'Each bought file once, however often it was fetched.',
                                S::integer(),
                            ),
                        ],
                    R::counts('downloads'),
                    [
                        'by_product' => R::rows(
                            'ProductDownloads',
                            ['name' => S::string()] + R::counts('id', 'downloads', 'unique_downloads', 'customers'),
                        ),
                        'by_customer' => R::rows(
                            'CustomerDownloads',
                            ['name' => S::string(), 'email' => S::string()] +
                                R::counts('id', 'downloads', 'unique_downloads'),
                        ),
                    ],
                ),
                $input,
            ),
            $route(
                'stock',
                R::report(
                    'Stock',
                    ['items_sold' => S::describe('In every currency.', S::number())],
                    ['items_sold' => S::number()],
                    [
                        'low_stock' => $stock,
                        'out_of_stock' => $stock,
                        'slow_movers' => $stock,
                        'days_of_cover' => $stock,
                    ],
                    $stockCounts +
                        R::counts('in_stock_count', 'backorder_count') + ['stock_units' => S::number()] +
                        R::money('stock_value'),
                ),
                $input,
            ),
        ];
    }
}
