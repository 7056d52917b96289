<?php

declare(strict_types=1);

namespace WooNooW\Orders\Store;

use WooNooW\Compat\PaymentChannels;

/** The order meta that is read with every order. */
final class MetaKeys
{
    /** One row for each shipment, as JSON. */
    public const SHIPMENT = '_woonoow_shipment';
    public const CHANNEL = PaymentChannels::META_KEY;

    /** Where order number plugins keep their numbers, for when they cannot be asked. */
    public const NUMBERS = [
        '_order_number_formatted',
        '_order_number',
        '_alg_wc_full_custom_order_number',
        '_alg_wc_custom_order_number',
    ];

    public const LOADED = [
        self::SHIPMENT,
        self::CHANNEL,
        ...self::NUMBERS,
        '_refund_reason',
        '_refunded_by',
        '_refunded_payment',
    ];

    /** On an order note that the plugin wrote: what it records, as JSON. */
    public const NOTE_EVENT = '_woonoow_event';
}
