<?php

declare(strict_types=1);

namespace WooNooW\Orders\Http;

use WooNooW\Api\Route;
use WooNooW\Api\Routes;
use WooNooW\Api\Schema as S;

/** Finding, reading, printing and exporting orders. None of it needs WooCommerce. */
final class ListRoutes implements Routes
{
    public static function all(): array
    {
        $get = static fn (string $path, string $action, array $output, array $input = []): Route => new Route(
            'GET',
            $path,
            'edit_shop_orders',
            [ReadController::class, $action],
            $output,
            $input,
        );
        $neighbour = S::nullable(S::id());
        $option = S::list(S::object(['value' => S::string(), 'label' => S::string()], 'FilterOption'));

        return [
            $get(
                '/orders',
                'index',
                S::page(OrderSchema::summary(), 'OrderList', [
                    'all' => S::describe('Matches in every status but draft and trash.', S::integer()),
                    'statuses' => S::describe(
                        'Matches by status, whatever status was asked for.',
                        S::list(
                            S::object(
                                [
                                    'status' => S::string(),
                                    'label' => S::string(),
                                    'count' => S::integer(),
                                    'settable' => S::describe(
                                        'Whether an order can be given this status.',
                                        S::boolean(),
                                    ),
                                ],
                                'OrderStatusCount',
                            ),
                        ),
                    ),
                ]),
                S::object(self::filters() + S::paging(), 'OrderQuery'),
            ),
            $get(
                '/orders/filters',
                'filters',
                S::object(
                    [
                        'payment_methods' => $option,
                        'countries' => $option,
                        'statuses' => S::list(OrderSchema::status()),
                    ],
                    'OrderFilterOptions',
                ),
            ),
            $get(
                '/orders/export',
                'export',
                S::describe('CSV.', S::string()),
                S::object(self::filters() + ['ids?' => S::list(S::id(), 1000)]),
            ),
            $get(
                '/orders/print',
                'print',
                S::object(
                    [
                        'store' => S::object(
                            [
                                'name' => S::string(),
                                'url' => S::string(),
                                'email' => S::string(),
                                'logo' => S::nullable(S::string()),
                                'address_lines' => S::list(S::string()),
                            ],
                            'PrintStore',
                        ),
                        'orders' => S::list(OrderSchema::document()),
                        'missing' => S::list(S::id()),
                    ],
                    'PrintBatch',
                ),
                S::object(['ids' => S::list(S::id(), 100, 1)]),
            ),
            $get('/orders/{id}', 'show', OrderSchema::detail()),
            $get(
                '/orders/{id}/neighbours',
                'neighbours',
                S::describe(
                    'The orders above and below this one in the list that the filters describe.',
                    S::object(['previous' => $neighbour, 'next' => $neighbour], 'OrderNeighbours'),
                ),
                self::filter(),
            ),
        ];
    }

    /** @return array<string, mixed> */
    public static function filter(): array
    {
        return S::object(self::filters(), 'OrderFilter');
    }

    /** @return array<string, array<string, mixed>> */
    private static function filters(): array
    {
        return [
            'search?' => S::string(200),
            'status?' => S::describe(
                'One status, or several with commas. Default: all but draft and trash.',
                S::string(200),
            ),
            'date_start?' => S::day(),
            'date_end?' => S::day(),
            'payment_method?' => S::string(100),
            'customer?' => S::describe('An account ID or a billing email.', S::string(320)),
            'product?' => S::describe('A product or variation ID.', S::id()),
            'country?' => S::describe('Billing or shipping country.', S::string(2)),
            'currency?' => S::string(10),
            'coupon?' => S::describe('A code, or * for any.', S::string(200)),
            'category?' => S::describe('A product category, with those below it.', S::id()),
            'tax_rate?' => S::describe(
                "A rate's ID, or * for any tax.",
                ['pattern' => '^(\d{1,18}|\*)$'] + S::string(),
            ),
            'shipping_method?' => S::describe('Its title on the order.', S::string(200)),
            'location?' => S::describe('Country and state as the tax report has them: US:CA, GB:.', S::string(200)),
            'refunded?' => S::describe('Orders with a refund. The dates then apply to the refund.', S::boolean()),
            'segment?' => S::describe(
                'Of the customer, as the reports count them. New and returning go by date_start.',
                S::enum(['new', 'returning', 'one_time', 'repeat', 'vip', 'at_risk']),
            ),
            'total_min?' => S::amount(),
            'total_max?' => S::amount(),
            'orderby?' => S::enum(['date', 'number', 'id', 'customer', 'status', 'total']),
            'order?' => S::enum(['asc', 'desc']),
        ];
    }
}
