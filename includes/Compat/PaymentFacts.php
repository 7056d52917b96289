<?php

declare(strict_types=1);

namespace WooNooW\Compat;

use WooNooW\Core\Text;

/** Reads what gateways leave on an order: payment codes, references, expiry. */
final class PaymentFacts
{
    /** @return array<string, string> Labels by meta key. */
    public static function knownKeys(): array
    {
        return [
            '_payment_code' => __('Payment code', 'woonoow'),
            '_payment_reference' => __('Payment reference', 'woonoow'),
            '_payment_expires_at' => __('Expires', 'woonoow'),
        ];
    }

    /**
     * @param array<mixed> $keys Labels by meta key.
     * @param array<mixed> $meta
     * @return list<array{label: string, value: string}>
     */
    public static function fromMeta(array $keys, array $meta): array
    {
        $facts = [];
        foreach ($keys as $key => $label) {
            if (self::deadline((string) $key, $meta) === null) {
                $facts[] = ['label' => $label, 'value' => $meta[$key] ?? ''];
            }
        }

        return self::fromAddon($facts);
    }

    /**
     * The time under the first key that has "expir" in its name.
     *
     * @param array<mixed> $keys
     * @param array<mixed> $meta
     */
    public static function expiry(array $keys, array $meta): ?string
    {
        $times = array_filter(
            array_map(static fn (int|string $key): ?int => self::deadline((string) $key, $meta), array_keys($keys)),
        );

        return $times === [] ? null : gmdate('Y-m-d\TH:i:s\Z', reset($times));
    }

    /**
     * Takes a map of label to value, or a list of `label` and `value`. What is empty or not text is left out.
     *
     * @return list<array{label: string, value: string}>
     */
    public static function fromAddon(mixed $given): array
    {
        $facts = [];
        foreach (is_array($given) ? $given : [] as $key => $entry) {
            [$label, $value] = is_array($entry) ? [$entry['label'] ?? null, $entry['value'] ?? null] : [$key, $entry];
            if (is_string($label) && is_scalar($value) && (string) $value !== '') {
                $facts[] = ['label' => Text::fromHtml($label), 'value' => Text::fromHtml((string) $value)];
            }
        }

        return $facts;
    }

    /** @param array<mixed> $meta */
    private static function deadline(string $key, array $meta): ?int
    {
        $value = stripos($key, 'expir') !== false && is_scalar($meta[$key] ?? null) ? (string) $meta[$key] : '';
        if (preg_match('/^\d{10}(\d{3})?$/', $value) === 1) {
            return (int) substr($value, 0, 10);
        }
        // Only a full date: a card's "12/28" is no deadline.
        $time = preg_match('/^\d{4}-\d\d-\d\d/', $value) === 1 ? date_create($value, wp_timezone()) : false;

        return $time ? $time->getTimestamp() : null;
    }
}
