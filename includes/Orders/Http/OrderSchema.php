<?php

declare(strict_types=1);

namespace WooNooW\Orders\Http;

use WooNooW\Api\AddressSchema;
use WooNooW\Api\Schema as S;

/** An order at three depths: a list's row, a printed document, the detail screen. */
final class OrderSchema
{
    /** @return array<string, mixed> */
    public static function summary(): array
    {
        $item = S::object(['id' => S::id(), 'name' => S::string(), 'qty' => S::number()]);

        return S::object(self::shared() + ['items' => S::list($item)], 'OrderSummary');
    }

    /** @return array<string, mixed> */
    public static function document(): array
    {
        return S::object(self::shared() + self::contents(), 'OrderDocument');
    }

    /** @return array<string, mixed> */
    public static function detail(): array
    {
        return S::object(
            self::shared() +
                self::contents() + [
                    'customer' => self::history(),
                    'timeline' => S::describe('Newest first.', S::list(self::event())),
                    'actions' => self::actions(),
                ],
            'Order',
        );
    }

    /** @return array<string, mixed> */
    public static function totals(): array
    {
        return S::describe(
            'Subtotal, discount, fees and shipping are without tax. Each is rounded by itself, as WooCommerce does.',
            S::object(
                array_fill_keys(['subtotal', 'discount', 'fees', 'shipping', 'tax', 'total', 'refunded'], S::money()),
                'OrderTotals',
            ),
        );
    }

    /** @return array<string, mixed> */
    public static function taxLine(): array
    {
        return S::object(
            [
                'rate_id' => S::integer(),
                'label' => S::string(),
                'rate' => S::describe('Percent.', S::nullable(S::string())),
                'amount' => S::money(),
            ],
            'OrderTaxLine',
        );
    }

    /** @return array<string, mixed> */
    public static function coupon(): array
    {
        return S::object(
            ['code' => S::string(), 'discount' => S::money(), 'discount_tax' => S::money()],
            'OrderCoupon',
        );
    }

    /** @return array<string, mixed> */
    public static function facts(): array
    {
        return S::list(S::object(['label' => S::string(), 'value' => S::string()], 'Fact'));
    }

    /** @return array<string, mixed> */
    public static function status(): array
    {
        return S::object(['status' => S::string(), 'label' => S::string()], 'OrderStatus');
    }

    /** @return array<string, array<string, mixed>> */
    private static function shared(): array
    {
        return [
            'id' => S::id(),
            'number' => S::string(),
            'status' => S::describe('Without the wc- prefix.', S::string()),
            'status_label' => S::string(),
            'currency' => S::string(),
            'version' => S::describe('Changes whenever what can be edited does.', S::string()),
            'date_created' => S::nullable(S::time()),
            'date_paid' => S::nullable(S::time()),
            'date_completed' => S::nullable(S::time()),
            'created_via' => S::string(),
            'customer_id' => S::describe('0 for a guest.', S::integer()),
            'customer_note' => S::string(),
            'billing' => AddressSchema::output(),
            'shipping' => AddressSchema::output(),
            'payment_method' => S::string(),
            'payment_method_title' => S::string(),
            'transaction_id' => S::string(),
            'shipping_method_title' => S::string(),
            'totals' => self::totals(),
        ];
    }

    /** @return array<string, array<string, mixed>> */
    private static function contents(): array
    {
        $charge = [
            'id' => S::id(),
            'name' => S::string(),
            'total' => S::describe('After discounts, without tax.', S::money()),
            'tax' => S::money(),
            'refunded' => S::describe('With tax.', S::money()),
            'meta' => self::facts(),
        ];
        $lines = S::list(
            S::object(['id' => S::integer(), 'name' => S::string(), 'qty' => S::number()], 'LineQuantity'),
        );

        return [
            'prices_include_tax' => S::boolean(),
            'needs_shipping' => S::describe('False when every item is virtual.', S::boolean()),
            'billing_lines' => S::describe('The address as its country writes it.', S::list(S::string())),
            'shipping_lines' => S::list(S::string()),
            'items' => S::list(
                S::object(
                    $charge + [
                        'product_id' => S::integer(),
                        'variation_id' => S::integer(),
                        'sku' => S::string(),
                        'image' => S::nullable(S::string()),
                        'edit_url' => S::describe('Null once the product is deleted.', S::nullable(S::string())),
                        'virtual' => S::boolean(),
                        'qty' => S::number(),
                        'qty_refunded' => S::number(),
                        'qty_shipped' => S::number(),
                        'price' => S::describe(
                            'Of one unit before discounts; with tax if prices_include_tax.',
                            S::money(),
                        ),
                        'subtotal' => S::describe('Before discounts, without tax.', S::money()),
                        'subtotal_tax' => S::money(),
                    ],
                    'OrderItem',
                ),
            ),
            'fees' => S::list(S::object($charge + ['taxable' => S::boolean()], 'OrderFee')),
            'shipping_methods' => S::list(S::object($charge + ['method' => S::string()], 'OrderShippingMethod')),
            'coupons' => S::list(self::coupon()),
            'taxes' => S::list(self::taxLine()),
            'refunds' => S::list(
                S::object(
                    [
                        'id' => S::id(),
                        'date' => S::nullable(S::time()),
                        'amount' => S::money(),
                        'reason' => S::string(),
                        'author' => S::nullable(S::string()),
                        'via_gateway' => S::boolean(),
                        'items' => $lines,
                    ],
                    'OrderRefund',
                ),
            ),
            'shipments' => S::list(
                S::object(
                    [
                        'id' => S::id(),
                        'date' => S::time(),
                        'carrier' => S::string(),
                        'tracking_number' => S::string(),
                        'tracking_url' => S::string(),
                        'author' => S::nullable(S::string()),
                        'items' => $lines,
                    ],
                    'OrderShipment',
                ),
            ),
            'payment' => S::object(
                [
                    'channel' => S::string(),
                    'facts' => S::describe('Codes and account details from the gateway.', self::facts()),
                    'expires_at' => S::nullable(S::time()),
                    'instructions' => S::describe('Sanitised HTML.', S::string()),
                    'transaction_url' => S::nullable(S::string()),
                    'pay_url' => S::describe(
                        'Where the customer can pay, while payment is due.',
                        S::nullable(S::string()),
                    ),
                ],
                'OrderPayment',
            ),
        ];
    }

    /** @return array<string, mixed> */
    private static function history(): array
    {
        return S::object(
            [
                'order_count' => S::describe('This one included.', S::integer()),
                'total_spent' => S::describe("Paid less refunded, in this order's currency.", S::money()),
                'first_order' => S::nullable(S::time()),
                'edit_url' => S::nullable(S::string()),
                'recent_orders' => S::describe('Up to five others.', S::list(self::summary())),
            ],
            'CustomerHistory',
        );
    }

    /** @return array<string, mixed> */
    private static function event(): array
    {
        return S::object(
            [
                'id' => S::string(),
                'type' => S::enum([
                    'created',
                    'note',
                    'customer_note',
                    'system',
                    'payment',
                    'refund',
                    'shipment',
                    'change',
                ]),
                'date' => S::time(),
                'author' => S::nullable(S::string()),
                'text' => S::describe("Plain text: a note, a refund's reason, a payment's method.", S::string()),
                'ref' => S::describe('ID of the note, refund or shipment.', S::nullable(S::id())),
                'amount' => S::nullable(S::money()),
                'changes' => S::list(
                    S::object(['label' => S::string(), 'from' => S::string(), 'to' => S::string()], 'FieldChange'),
                ),
            ],
            'TimelineEvent',
        );
    }

    /** @return array<string, mixed> */
    private static function actions(): array
    {
        return S::describe(
            'What may be done now. All false or empty while WooCommerce is off.',
            S::object(
                [
                    'edit' => S::boolean(),
                    'edit_items' => S::boolean(),
                    'delete' => S::boolean(),
                    'refund' => S::boolean(),
                    'refund_via_gateway' => S::boolean(),
                    'ship' => S::boolean(),
                    'retry_payment' => S::boolean(),
                    'mail_notes' => S::describe('Whether customer notes and shipments are mailed.', S::boolean()),
                    'statuses' => S::list(self::status()),
                    'mails' => S::list(
                        S::object(
                            ['id' => S::string(), 'title' => S::string(), 'to_customer' => S::boolean()],
                            'OrderMail',
                        ),
                    ),
                    'classic_url' => S::nullable(S::string()),
                ],
                'OrderActions',
            ),
        );
    }
}
