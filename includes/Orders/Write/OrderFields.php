<?php

declare(strict_types=1);

namespace WooNooW\Orders\Write;

use WC_Order;
use WooNooW\Api\AddressSchema;
use WooNooW\Compat\Gateways;
use WooNooW\Compat\PaymentChannels;
use WooNooW\Core\Statuses;
use WooNooW\Orders\Read\OrderExtras;

/** Writes all of a form but its lines and status to an order object, and finds what is wrong with it. Saves nothing. */
final readonly class OrderFields
{
    public function __construct(
        private AddressRules $rules,
        private PaymentChannels $channels,
        private OrderExtras $extras,
    ) {
    }

    /**
     * @param array<string, mixed> $input
     * @return array<string, string> Faults by field path, other than those of the addresses.
     */
    public function apply(array $input, WC_Order $order): array
    {
        foreach ($this->addresses($input, $order) as $type => $address) {
            $sent =
                $order->get_id() === 0 || isset($input[$type]['country'])
                    ? $address
                    : array_intersect_key($address, $input[$type] ?? []);
            foreach ($sent as $field => $value) {
                // WooCommerce refuses a bad email here; addressFaults() reports it.
                $order->set_props(["{$type}_$field" => $value]);
            }
        }
        $order->set_props(array_intersect_key($input, array_flip(['customer_note', 'transaction_id'])));
        $faults = $this->applyCustomer($input, $order) + $this->applyPayment($input, $order);
        $status = Statuses::slug($input['status'] ?? '');
        if ($status !== '' && $status !== $order->get_status() && !isset($this->extras->settableStatuses()[$status])) {
            $faults['status'] = sprintf(
                /* translators: %s: what was given as a status */
                __('"%s" is not a status that an order can be given.', 'woonoow'),
                $input['status'],
            );
        }

        return $faults;
    }

    /**
     * On an old order only what was sent is judged, so that a flaw elsewhere does not block a correction.
     *
     * @param array<string, mixed> $input
     * @param bool $physical Whether there are goods to deliver.
     * @return array<string, string>
     */
    public function addressFaults(array $input, WC_Order $order, bool $physical): array
    {
        $addresses = $this->addresses($input, $order);
        $isNew = $order->get_id() === 0;
        $destination = self::hasPlace($isNew ? $input['shipping'] ?? [] : $addresses['shipping'])
            ? 'shipping'
            : 'billing';
        $faults = [];
        foreach ($addresses as $type => $address) {
            $found = $this->rules->faults($address, $physical && $type === $destination);
            foreach ($type === 'billing' ? ['first_name', 'last_name', 'email'] : [] as $key) {
                $found += $address[$key] === '' ? [$key => __('This is required.', 'woonoow')] : [];
            }
            $sent = $input[$type] ?? [];
            $all = $isNew ? $type === 'billing' || $destination === 'shipping' : false;
            $placeToo = isset($sent['country']) || (isset($input['items']) && $physical && !self::hasPlace($address));
            $judged = $all ? $found : $sent + ($placeToo ? array_flip(['country', ...AddressRules::PLACE]) : []);
            foreach (array_intersect_key($found, $judged) as $key => $message) {
                $faults["$type.$key"] = $message;
            }
        }

        return $faults;
    }

    /** Goods go to the billing address unless another was given, and to the buyer unless someone else was named. */
    public function completeShipping(WC_Order $order): void
    {
        $shipping = $order->get_address('shipping');
        $billing = $order->get_address('billing');
        $copied = match (true) {
            !self::hasPlace($shipping) => array_filter($shipping) + $billing,
            $shipping['first_name'] . $shipping['last_name'] . $shipping['company'] === '' => wp_array_slice_assoc(
                $billing,
                ['first_name', 'last_name'],
            ),
            default => [],
        };
        foreach ($copied as $field => $value) {
            $order->set_props(["shipping_$field" => $value]);
        }
    }

    /** @param array<string, string> $address */
    private static function hasPlace(array $address): bool
    {
        return array_filter(wp_array_slice_assoc($address, ['country', ...AddressRules::PLACE])) !== [];
    }

    /**
     * @param array<string, mixed> $input
     * @return array<'billing'|'shipping', array<string, string>>
     */
    private function addresses(array $input, WC_Order $order): array
    {
        $blank = array_fill_keys(array_keys(AddressSchema::FIELDS), '');
        $merged = fn (string $type): array => $this->rules->tidy(
            ($input[$type] ?? []) + array_intersect_key($order->get_address($type), $blank) + $blank,
        );

        return ['billing' => $merged('billing'), 'shipping' => ['email' => ''] + $merged('shipping')];
    }

    /**
     * @param array<string, mixed> $input
     * @return array<string, string>
     */
    private function applyCustomer(array $input, WC_Order $order): array
    {
        $id = $input['customer_id'] ?? $order->get_customer_id();
        if ($id === 0 && ($input['register_as_member'] ?? false)) {
            $id = (int) email_exists($order->get_billing_email());
        }
        if ($id !== $order->get_customer_id() && $id !== 0 && get_userdata($id) === false) {
            return ['customer_id' => __('There is no such customer.', 'woonoow')];
        }
        $order->set_customer_id($id);

        return [];
    }

    /**
     * @param array<string, mixed> $input
     * @return array<string, string>
     */
    private function applyPayment(array $input, WC_Order $order): array
    {
        $method = $input['payment_method'] ?? $order->get_payment_method();
        $sameMethod = $method === $order->get_payment_method();
        $channelId = $input['payment_channel'] ?? ($sameMethod ? $order->get_meta(PaymentChannels::META_KEY) : '');
        if ($sameMethod && $channelId === $order->get_meta(PaymentChannels::META_KEY)) {
            return [];
        }
        $gateway = Gateways::enabled()[$method] ?? null;
        if ($gateway === null && $method !== '') {
            return ['payment_method' => __('This payment method is not enabled.', 'woonoow')];
        }
        $channel = $gateway === null || $channelId === '' ? null : $this->channels->find($gateway, $channelId);
        if ($channel === null && $channelId !== '') {
            return ['payment_channel' => __('This payment method has no such channel.', 'woonoow')];
        }
        $order->set_payment_method($method);
        $order->set_payment_method_title($gateway?->get_title() ?? '');
        if ($channel === null) {
            $order->delete_meta_data(PaymentChannels::META_KEY);
        } else {
            $order->update_meta_data(PaymentChannels::META_KEY, $channelId);
        }

        return [];
    }
}
