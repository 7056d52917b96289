<?php

declare(strict_types=1);

namespace WooNooW\Orders\Read;

use Locale;
use WooNooW\Catalog\ProductFacts;
use WooNooW\Compat\PaymentFacts;
use WooNooW\Orders\Store\Line;
use WooNooW\Orders\Store\MetaKeys;
use WooNooW\Orders\Store\OrderRecord;
use WooNooW\Orders\Store\OrderStore;

/** As much as the database alone can tell, for while WooCommerce is off. */
final readonly class StoredExtras implements OrderExtras
{
    public function __construct(private OrderStore $store, private ProductFacts $products)
    {
    }

    public function statuses(): array
    {
        return [
            'pending' => _x('Pending payment', 'Order status', 'woonoow'),
            'processing' => _x('Processing', 'Order status', 'woonoow'),
            'on-hold' => _x('On hold', 'Order status', 'woonoow'),
            'completed' => _x('Completed', 'Order status', 'woonoow'),
            'cancelled' => _x('Cancelled', 'Order status', 'woonoow'),
            'refunded' => _x('Refunded', 'Order status', 'woonoow'),
            'failed' => _x('Failed', 'Order status', 'woonoow'),
            'checkout-draft' => _x('Draft', 'Order status', 'woonoow'),
        ];
    }

    public function settableStatuses(): array
    {
        return [];
    }

    public function numbers(array $orders): array
    {
        $numbers = $this->store->rememberedNumbers(array_keys($orders));

        return array_map(
            static fn (OrderRecord $order): string => $numbers[$order->id] ??
                (array_values(array_filter(array_map($order->firstMeta(...), MetaKeys::NUMBERS)))[0] ??
                    (string) $order->id),
            $orders,
        );
    }

    public function countryName(string $code): string
    {
        return $code !== '' && class_exists(Locale::class)
            ? (Locale::getDisplayRegion("-$code", determine_locale()) ?:
                $code)
            : $code;
    }

    public function addressLines(array $address): array
    {
        $part = static fn (string ...$keys): string => implode(
            ' ',
            array_filter(array_map(static fn (string $key): string => $address[$key] ?? '', $keys)),
        );

        return array_values(
            array_filter([
                $part('first_name', 'last_name'),
                $part('company'),
                $part('address_1'),
                $part('address_2'),
                $part('city', 'state', 'postcode'),
                $this->countryName($part('country')),
            ]),
        );
    }

    public function lineMeta(Line $line): array
    {
        $shown = array_filter(
            $line->visibleMeta,
            static fn (array $meta): bool => $meta[1] !== '' && !is_serialized($meta[1]),
        );

        return array_values(array_map(fn (array $meta): array => $this->products->attribute(...$meta), $shown));
    }

    public function payment(OrderRecord $order): array
    {
        $meta = $this->store->meta($order->id);

        return [
            'channel' => $order->firstMeta(MetaKeys::CHANNEL) ?? '',
            'facts' => PaymentFacts::fromMeta(PaymentFacts::knownKeys(), $meta),
            'expires_at' => PaymentFacts::expiry(PaymentFacts::knownKeys(), $meta),
            'instructions' => '',
            'transaction_url' => null,
            'pay_url' => null,
        ];
    }

    public function actions(OrderRecord $order): array
    {
        return array_fill_keys(
            ['edit', 'edit_items', 'delete', 'refund', 'refund_via_gateway', 'retry_payment', 'mail_notes'],
            false,
        ) + ['statuses' => [], 'mails' => [], 'classic_url' => null];
    }
}
