<?php

declare(strict_types=1);

namespace WooNooW\Compat;

use Closure;
use Throwable;
use WC_Order;
use WC_Payment_Gateway;
use WooNooW\Core\Log;

/** What the payment card shows, from the gateway and the `woonoow/payment_*` filters. */
final readonly class PaymentDetails
{
    public function __construct(private PaymentChannels $channels)
    {
    }

    /** @return array<string, mixed> */
    public function of(WC_Order $order): array
    {
        $id = $order->get_payment_method();
        $gateway = wc_get_payment_gateway_by_order($order);
        $gateway = $gateway instanceof WC_Payment_Gateway ? $gateway : null;
        $channel = (string) $order->get_meta(PaymentChannels::META_KEY);
        $due = $order->has_status(['pending', 'on-hold', 'failed']);
        $written = $due && $gateway !== null ? (string) ($gateway->settings['instructions'] ?? '') : '';

        $keys = (array) $this->ask(
            static fn (): mixed => apply_filters('woonoow/payment_meta_keys', PaymentFacts::knownKeys(), $order),
        );
        $meta = array_combine(
            array_keys($keys),
            array_map(static fn (int|string $key): mixed => $order->get_meta((string) $key), array_keys($keys)),
        );
        $instructions = $this->ask(
            static fn (): mixed => apply_filters('woonoow/payment_instructions', wpautop($written), $order, $id),
        );

        return [
            'channel' => $channel,
            'facts' => [
                ...$gateway === null || $channel === ''
                    ? []
                    : $this->ask(fn (): mixed => $this->channels->find($gateway, $channel)['meta'] ?? null) ?? [],
                ...PaymentFacts::fromMeta($keys, $meta),
                ...PaymentFacts::fromAddon(
                    $gateway === null
                        ? []
                        : $this->ask(
                            static fn (): mixed => apply_filters('woonoow/payment_gateway_meta', [], $id, $gateway),
                        ),
                ),
            ],
            'expires_at' => PaymentFacts::expiry($keys, $meta),
            'instructions' => is_string($instructions) ? trim(wp_kses_post($instructions)) : '',
            'transaction_url' =>
                $gateway === null ? null : (esc_url_raw((string) $gateway->get_transaction_url($order)) ?: null),
            'pay_url' => $order->needs_payment() ? $order->get_checkout_payment_url() : null,
        ];
    }

    /** An addon that throws loses its own part of the card, not the order. */
    private function ask(Closure $addons): mixed
    {
        try {
            return $addons();
        } catch (Throwable $error) {
            Log::error('A payment filter failed.', $error);

            return null;
        }
    }
}
