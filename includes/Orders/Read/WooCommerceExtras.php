<?php

declare(strict_types=1);

namespace WooNooW\Orders\Read;

use WC_Order;
use WC_Order_Factory;
use WC_Payment_Gateway;
use WooNooW\Compat\PaymentDetails;
use WooNooW\Compat\TemporaryFilters;
use WooNooW\Core\Container;
use WooNooW\Core\Statuses;
use WooNooW\Core\Text;
use WooNooW\Orders\Store\Line;
use WooNooW\Orders\Store\OrderRecord;
use WooNooW\Orders\Write\OrderMails;
use WooNooW\Orders\Write\PaymentRetry;
use WooNooW\Orders\Write\WooOrders;

/** Asks WooCommerce, and through it other plugins. Builds a WC_Order only for one order, or when a filter needs it. */
final readonly class WooCommerceExtras implements OrderExtras
{
    public function __construct(private Container $container)
    {
    }

    public function statuses(): array
    {
        $labels = [];
        foreach (wc_get_order_statuses() as $stored => $label) {
            $labels[Statuses::slug((string) $stored)] = Text::fromHtml((string) $label);
        }

        return $labels;
    }

    public function settableStatuses(): array
    {
        return array_diff_key($this->statuses(), array_flip(Statuses::HIDDEN));
    }

    public function numbers(array $orders): array
    {
        $numbers = array_map(static fn (OrderRecord $order): string => (string) $order->id, $orders);
        if ($orders !== [] && has_filter('woocommerce_order_number')) {
            foreach (WC_Order_Factory::get_orders(array_keys($orders), true) as $order) {
                if ($order instanceof WC_Order) {
                    $numbers[$order->get_id()] = Text::fromHtml($order->get_order_number());
                }
            }
        }

        return $numbers;
    }

    public function countryName(string $code): string
    {
        return Text::decode(WC()->countries->get_countries()[$code] ?? $code);
    }

    public function addressLines(array $address): array
    {
        // An invoice names the country even at home. WooCommerce escapes each value, but leaves entities as they are.
        $html = TemporaryFilters::during(
            ['woocommerce_formatted_address_force_country_display' => '__return_true'],
            static fn (): string => WC()->countries->get_formatted_address(str_replace('&', '&#38;', $address), "\n"),
        );

        return array_values(array_filter(array_map(Text::decode(...), explode("\n", $html))));
    }

    public function lineMeta(Line $line): array
    {
        $item = WC_Order_Factory::get_order_item($line->id);

        return array_values(
            array_map(
                static fn (object $meta): array => [
                    'label' => Text::fromHtml((string) ($meta->display_key ?? '')),
                    'value' => Text::fromHtml((string) ($meta->display_value ?? '')),
                ],
                $item ? $item->get_formatted_meta_data('_', true) : [],
            ),
        );
    }

    public function payment(OrderRecord $order): array
    {
        return $this->container->get(PaymentDetails::class)->of(WooOrders::get($order->id));
    }

    public function actions(OrderRecord $record): array
    {
        $order = WooOrders::get($record->id);
        $live = $record->status !== 'trash';
        $gateway = wc_get_payment_gateway_by_order($order);
        $statuses = $live ? $this->settableStatuses() : [];
        $mails = $this->container->get(OrderMails::class);

        return [
            'edit' => $live,
            'edit_items' => $order->is_editable(),
            'delete' => current_user_can('delete_shop_orders'),
            'refund' => $record->refundable() > 0,
            'refund_via_gateway' =>
                $record->refundable() > 0 &&
                $gateway instanceof WC_Payment_Gateway &&
                $gateway->can_refund_order($order),
            'retry_payment' => PaymentRetry::obstacle($order) === null,
            'mail_notes' => $mails->sendsNotes($order),
            'statuses' => array_map(
                static fn (int|string $status, string $label): array => [
                    'status' => (string) $status,
                    'label' => $label,
                ],
                array_keys($statuses),
                $statuses,
            ),
            'mails' => $live ? $mails->available($order) : [],
            'classic_url' => $order->get_edit_order_url(),
        ];
    }
}
