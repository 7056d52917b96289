<?php

declare(strict_types=1);

namespace WooNooW\Orders\Http;

use WooNooW\Api\AddressSchema;
use WooNooW\Api\Route;
use WooNooW\Api\Routes;
use WooNooW\Api\Schema as S;

/** Creating and editing an order, and the choices that its form offers. */
final class FormRoutes implements Routes
{
    public static function all(): array
    {
        $form = static fn (
            string $method,
            string $path,
            string $action,
            array $output,
            array $input,
            int $status = 200,
        ): Route => new Route(
            $method,
            $path,
            'edit_shop_orders',
            [FormController::class, $action],
            $output,
            $input,
            true,
            $status,
        );
        $choices = static fn (string $name, array $output, array $input = []): Route => new Route(
            'GET',
            "/$name",
            'edit_shop_orders',
            [ChoicesController::class, $name],
            $output,
            $input,
            true,
        );
        $fields = self::fields();
        $create =
            ['items' => ['minItems' => 1] + $fields['items?'], 'billing' => $fields['billing?']] +
            array_diff_key($fields, ['items?' => 0, 'billing?' => 0]);
        $rule = S::object(
            ['label' => S::string(), 'required' => S::boolean(), 'hidden' => S::boolean()],
            'AddressRule',
        );

        return [
            $form('POST', '/orders', 'create', OrderSchema::detail(), S::object($create, 'OrderCreate'), 201),
            $form(
                'PATCH',
                '/orders/{id}',
                'update',
                OrderSchema::detail(),
                S::object(
                    $fields + [
                        'version?' => S::describe(
                            'If stale: 409 order_changed, with the order as data.current.',
                            S::string(64),
                        ),
                    ],
                    'OrderUpdate',
                ),
            ),
            $form(
                'POST',
                '/orders/preview',
                'preview',
                self::preview(),
                S::object(
                    $fields + [
                        'order_id?' => S::describe('Prices a change to this order.', S::id()),
                    ],
                    'OrderPreviewInput',
                ),
            ),
            $choices(
                'payments',
                S::page(
                    S::object(
                        [
                            'id' => S::string(),
                            'title' => S::string(),
                            'description' => S::string(),
                            'channels' => S::list(
                                S::object(
                                    ['id' => S::string(), 'title' => S::string(), 'meta' => OrderSchema::facts()],
                                    'PaymentChannel',
                                ),
                            ),
                        ],
                        'PaymentMethod',
                    ),
                    'PaymentMethodList',
                ),
            ),
            $choices(
                'shippings',
                S::page(
                    S::object(
                        [
                            'id' => S::string(),
                            'title' => S::string(),
                            'zone' => S::string(),
                            'cost' => S::describe(
                                'Null unless a country and items were sent.',
                                S::nullable(S::money()),
                            ),
                        ],
                        'ShippingMethod',
                    ),
                    'ShippingMethodList',
                ),
                S::object([
                    'country?' => S::string(2),
                    'state?' => S::string(200),
                    'postcode?' => S::string(20),
                    'city?' => S::string(200),
                    'items?' => $fields['items?'],
                ]),
            ),
            $choices(
                'countries',
                S::page(
                    S::object(
                        [
                            'code' => S::string(),
                            'name' => S::string(),
                            'states' => S::list(S::object(['code' => S::string(), 'name' => S::string()])),
                            'fields' => S::object(
                                array_fill_keys(['address_1', 'address_2', 'city', 'state', 'postcode'], $rule),
                            ),
                        ],
                        'Country',
                    ),
                    'CountryList',
                    ['default_country' => S::string()],
                ),
            ),
        ];
    }

    /** @return array<string, array<string, mixed>> */
    private static function fields(): array
    {
        return [
            'items?' => S::describe(
                'The whole list: a line that is left out is removed.',
                S::list(
                    S::object(
                        [
                            'id?' => S::describe(
                                'A line of the order, which keeps its product, meta and price.',
                                S::id(),
                            ),
                            'product_id?' => S::integer(),
                            'variation_id?' => S::integer(),
                            'attributes?' => S::describe(
                                "Values for a variation's open attributes, by key.",
                                S::map(S::string(200)),
                            ),
                            'qty?' => S::describe('Default: 1, or what the line has.', S::integer(1, 99999)),
                            'price?' => S::describe(
                                'Of one unit, with or without tax as the store enters prices.',
                                S::amount(),
                            ),
                        ],
                        'OrderItemInput',
                    ),
                    200,
                ),
            ),
            'fees?' => S::describe(
                'The whole list.',
                S::list(
                    S::object(
                        [
                            'id?' => S::id(),
                            'name' => S::string(200, 1),
                            'amount' => S::describe('Without tax; negative for a discount.', S::amount(true)),
                            'taxable?' => S::boolean(),
                        ],
                        'OrderFeeInput',
                    ),
                    50,
                ),
            ),
            'coupons?' => S::describe('The whole list of codes.', S::list(S::string(200, 1), 20)),
            'shipping_method?' => S::describe(
                'A rate ID, "custom", or "" for none. Left out: none on a new order, unchanged on an old one.',
                S::string(200),
            ),
            'shipping_cost?' => S::describe("Replaces the rate's cost; without tax.", S::amount()),
            'shipping_title?' => S::describe('Names a custom method.', S::string(200)),
            'billing?' => AddressSchema::input(),
            'shipping?' => AddressSchema::input(),
            'customer_id?' => S::describe('0 for a guest.', S::integer()),
            'register_as_member?' => S::boolean(),
            'payment_method?' => S::string(100),
            'payment_channel?' => S::string(100),
            'transaction_id?' => S::string(100),
            'customer_note?' => ['format' => 'multiline'] + S::string(5000),
            'status?' => S::string(40, 1),
        ];
    }

    /** @return array<string, mixed> */
    private static function preview(): array
    {
        return S::object(
            [
                'currency' => S::string(),
                'prices_include_tax' => S::boolean(),
                'needs_shipping' => S::boolean(),
                'items' => S::list(
                    S::object(
                        [
                            'index' => S::describe(
                                'Position in the input; null if another plugin added it.',
                                S::nullable(S::integer()),
                            ),
                            'name' => S::string(),
                            'qty' => S::number(),
                            'price' => S::describe('Of one unit, as the store enters prices.', S::money()),
                            'subtotal' => S::money(),
                            'subtotal_tax' => S::money(),
                            'total' => S::money(),
                            'tax' => S::money(),
                        ],
                        'PreviewItem',
                    ),
                ),
                'fees' => S::list(
                    S::object(
                        [
                            'index' => S::describe(
                                'Position in the input; null if another plugin added it.',
                                S::nullable(S::integer()),
                            ),
                            'name' => S::string(),
                            'total' => S::money(),
                            'tax' => S::money(),
                        ],
                        'PreviewFee',
                    ),
                ),
                'coupons' => S::list(OrderSchema::coupon()),
                'taxes' => S::list(OrderSchema::taxLine()),
                'shipping_rates' => S::describe(
                    'What the zones offer for this address and these items.',
                    S::list(
                        S::object(
                            ['id' => S::string(), 'title' => S::string(), 'cost' => S::money(), 'tax' => S::money()],
                            'ShippingRate',
                        ),
                    ),
                ),
                'totals' => OrderSchema::totals(),
                'errors' => S::describe(
                    'By field path: items, coupons or a rate that saving would refuse.',
                    S::map(S::string()),
                ),
            ],
            'OrderPreview',
        );
    }
}
