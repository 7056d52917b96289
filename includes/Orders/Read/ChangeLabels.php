<?php

declare(strict_types=1);

namespace WooNooW\Orders\Read;

use WooNooW\Core\Text;

/** Names the fields of an order in the reader's language. */
final class ChangeLabels
{
    /** @param string $name The line's name, where the field belongs to one. */
    public static function of(string $field, string $name = ''): string
    {
        [$group, $key] = explode('.', "$field.");

        return match ($group) {
            /* translators: %s: an address field, such as "Phone" */
            'billing' => sprintf(__('Billing: %s', 'woonoow'), self::address($key)),
            /* translators: %s: an address field, such as "Phone" */
            'shipping' => sprintf(__('Shipping: %s', 'woonoow'), self::address($key)),
            'line_item', 'fee' => $name,
            'shipping_method' => __('Shipping method', 'woonoow'),
            'coupons' => __('Coupons', 'woonoow'),
            'customer' => __('Customer account', 'woonoow'),
            'customer_note' => __('Customer note', 'woonoow'),
            'payment_method' => __('Payment method', 'woonoow'),
            'payment_channel' => __('Payment channel', 'woonoow'),
            'transaction_id' => __('Transaction ID', 'woonoow'),
            'date_created' => __('Date', 'woonoow'),
            'total' => __('Total', 'woonoow'),
            default => Text::humanize($field),
        };
    }

    public static function address(string $key): string
    {
        return match ($key) {
            'first_name' => __('First name', 'woonoow'),
            'last_name' => __('Last name', 'woonoow'),
            'company' => __('Company', 'woonoow'),
            'address_1' => __('Address', 'woonoow'),
            'address_2' => __('Address line 2', 'woonoow'),
            'city' => __('City', 'woonoow'),
            'state' => __('State', 'woonoow'),
            'postcode' => __('Postcode', 'woonoow'),
            'country' => __('Country', 'woonoow'),
            'email' => __('Email', 'woonoow'),
            'phone' => __('Phone', 'woonoow'),
            default => Text::humanize($key),
        };
    }
}
