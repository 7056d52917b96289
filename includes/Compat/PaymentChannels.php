<?php

declare(strict_types=1);

namespace WooNooW\Compat;

use WC_Order;
use WC_Payment_Gateway;
use WooNooW\Core\Hooks;
use WooNooW\Core\Text;

/** The ways to pay within one gateway. For bank transfer, each account is one. */
final class PaymentChannels implements Hooks
{
    public const META_KEY = '_woonoow_payment_channel';

    private const SETTLEMENT = [
        'pending' => 'due',
        'checkout-draft' => 'due',
        'auto-draft' => 'due',
        'processing' => 'paid',
        'completed' => 'paid',
    ];

    public function register(): void
    {
        add_filter('woocommerce_bacs_accounts', $this->onlyChosenAccount(...), 10, 2);
        add_action('woocommerce_order_status_changed', $this->announce(...), 10, 4);
    }

    /** @return list<array{id: string, title: string, meta: list<array{label: string, value: string}>}> */
    public function of(WC_Payment_Gateway $gateway): array
    {
        $own =
            $gateway->id === 'bacs'
                ? array_map($this->bankChannel(...), (array) get_option('woocommerce_bacs_accounts', []))
                : [];
        $channels = [];
        foreach (
            (array) apply_filters('woonoow/payment_gateway_channels', array_values($own), $gateway->id, $gateway) as $channel
        ) {
            if (is_array($channel) && is_scalar($channel['id'] ?? null) && is_scalar($channel['title'] ?? null)) {
                $channels[] = [
                    'id' => (string) $channel['id'],
                    'title' => Text::fromHtml((string) $channel['title']),
                    'meta' => PaymentFacts::fromAddon($channel['meta'] ?? []),
                ];
            }
        }

        return $channels;
    }

    /** @return array{id: string, title: string, meta: list<array{label: string, value: string}>}|null */
    public function find(WC_Payment_Gateway $gateway, string $id): ?array
    {
        return array_column($this->of($gateway), null, 'id')[$id] ?? null;
    }

    /** @return array{id: string, title: string, meta: array<string, string>} */
    private function bankChannel(mixed $account): array
    {
        $field = static fn (string $key): string => (string) wp_unslash(((array) $account)[$key] ?? '');

        return [
            // From the number, not the position, which changes when accounts are reordered.
            'id' => 'bacs_' . substr(md5($field('account_number') . '/' . $field('iban')), 0, 10),
            'title' =>
                implode(' – ', array_filter([$field('bank_name'), $field('account_number') ?: $field('iban')])) ?:
                $field('account_name'),
            'meta' => [
                __('Account name', 'woonoow') => $field('account_name'),
                __('Bank', 'woonoow') => $field('bank_name'),
                __('Account number', 'woonoow') => $field('account_number'),
                __('Sort code', 'woonoow') => $field('sort_code'),
                __('IBAN', 'woonoow') => $field('iban'),
                __('BIC', 'woonoow') => $field('bic'),
            ],
        ];
    }

    /** Mails and the thank-you page name only the account that was agreed on. */
    private function onlyChosenAccount(mixed $accounts, mixed $orderId = 0): mixed
    {
        $order = $orderId ? wc_get_order($orderId) : null;
        $channel = $order instanceof WC_Order ? $order->get_meta(self::META_KEY) : '';
        if ($channel === '' || !is_array($accounts)) {
            return $accounts;
        }

        return array_filter($accounts, fn (mixed $account): bool => $this->bankChannel($account)['id'] === $channel) ?:
            $accounts;
    }

    private function announce(mixed $id, string $old, string $new, WC_Order $order): void
    {
        if ((self::SETTLEMENT[$old] ?? $old) !== (self::SETTLEMENT[$new] ?? $new)) {
            do_action('woonoow/payment_status_changed', $order, $old, $new, $order->get_payment_method());
        }
    }
}
