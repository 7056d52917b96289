<?php

declare(strict_types=1);

namespace WooNooW\Orders\Pricing;

use WC_Order;
use WC_Order_Item_Shipping;
use WC_Shipping_Rate;
use WC_Tax;

/**
 * Collects the rates that the zones offer, and charges the chosen one. A rate at its own cost goes through the cart.
 * A line with a set cost (kept, overridden or custom) is added afterwards, since a store may have no method at all.
 */
final class CartShipping
{
    private const CUSTOM = 'custom';

    /** Null keeps what the order has. */
    private readonly ?string $method;
    private readonly ?string $cost;
    private readonly string $title;

    /** @var array<string, WC_Shipping_Rate> */
    private array $rates = [];

    /** @param array<string, mixed> $input */
    public function __construct(private readonly Quote $quote, private readonly WC_Order $order, array $input)
    {
        $this->cost = $input['shipping_cost'] ?? null;
        $this->title = $input['shipping_title'] ?? '';
        $this->method =
            $input['shipping_method'] ??
            ($this->cost !== null && $order->get_shipping_methods() === [] ? self::CUSTOM : null);
    }

    /** @return array<string, callable> */
    public function filters(): array
    {
        // Local pickup is taxed at the store, and the items are taxed before any rate is known.
        WC()->session->set(
            'chosen_shipping_methods',
            $this->method === null
                ? array_values(
                    array_map(
                        static fn (
                            WC_Order_Item_Shipping $line,
                        ): string => "{$line->get_method_id()}:{$line->get_instance_id()}",
                        $this->order->get_shipping_methods(),
                    ),
                )
                : [$this->method],
        );

        return [
            'pre_option_woocommerce_shipping_cost_requires_address' => static fn (): string => 'no',
            'woocommerce_shipping_packages' => $this->collect(...),
            'woocommerce_shipping_chosen_method' => fn (mixed $default, array $rates): mixed => $this->find(
                $rates,
            )?->get_id() ?? $default,
        ];
    }

    public function finish(): void
    {
        $draft = $this->quote->draft;
        foreach ($draft->get_shipping_methods() as $line) {
            $this->quote->shipping[] = ['item' => $line, 'replaces' => null];
        }
        $fixed = $this->quote->shipping === [] ? $this->fixedLines() : [];
        if ($fixed !== []) {
            $this->addOnTop($fixed);
        }
        $kept = array_column($this->quote->shipping, 'replaces');
        foreach (array_diff(array_keys($this->order->get_shipping_methods()), $kept) as $removed) {
            if ($this->order->get_total_refunded_for_item($removed, 'shipping')) {
                $this->quote->errors['shipping_method'] = __(
                    'The shipping has a refund, so it cannot be replaced.',
                    'woonoow',
                );
            }
        }
    }

    /**
     * @param array<array{rates: array<string, WC_Shipping_Rate>}> $packages
     * @return array<mixed>
     */
    private function collect(array $packages): array
    {
        $this->rates = array_replace([], ...array_column($packages, 'rates'));
        $this->quote->rates = array_values(
            array_map(
                static fn (WC_Shipping_Rate $rate): array => [
                    'id' => $rate->get_id(),
                    'title' => $rate->get_label(),
                    'cost' => $rate->get_cost(),
                    'tax' => $rate->get_shipping_tax(),
                ],
                $this->rates,
            ),
        );
        $ownCost = $this->cost === null && $this->order->get_currency() === get_woocommerce_currency();

        return $ownCost && $this->find($this->rates) !== null ? $packages : [];
    }

    /**
     * By its ID, or by its method alone: `flat_rate` for `flat_rate:3`.
     *
     * @param array<string, WC_Shipping_Rate> $rates
     */
    private function find(array $rates): ?WC_Shipping_Rate
    {
        return $rates[$this->method ?? ''] ??
            (array_values(
                array_filter($rates, fn (WC_Shipping_Rate $rate): bool => $rate->get_method_id() === $this->method),
            )[0] ??
                null);
    }

    /** @return list<array{item: WC_Order_Item_Shipping, replaces: int|null, taxable: bool}> */
    private function fixedLines(): array
    {
        if ($this->method === null) {
            return $this->keptLines();
        }
        $rate = $this->find($this->rates);
        $line = new WC_Order_Item_Shipping();
        if ($this->method === '' || ($this->method !== self::CUSTOM && !$this->quote->needsShipping)) {
            return [];
        } elseif ($this->method === self::CUSTOM) {
            $line->set_props(['method_title' => $this->title ?: __('Shipping', 'woonoow'), 'method_id' => 'other']);
        } elseif ($rate === null) {
            $this->quote->errors['shipping_method'] = __(
                'This shipping method is not offered for this address and these items.',
                'woonoow',
            );

            return [];
        } else {
            $line->set_props([
                'method_title' => $rate->get_label(),
                'method_id' => $rate->get_method_id(),
                'instance_id' => $rate->get_instance_id(),
            ]);
            foreach ($rate->get_meta_data() as $key => $value) {
                $line->add_meta_data($key, $value, true);
            }
        }
        if ($this->cost === null) {
            $this->quote->errors['shipping_cost'] = sprintf(
                /* translators: %s: currency code */
                __('Enter the cost in %s.', 'woonoow'),
                $this->order->get_currency(),
            );
        }
        $line->set_total($this->cost ?? '0');

        return [['item' => $line, 'replaces' => null, 'taxable' => $line->get_tax_status() === 'taxable']];
    }

    /** @return list<array{item: WC_Order_Item_Shipping, replaces: int|null, taxable: bool}> */
    private function keptLines(): array
    {
        $lines = [];
        foreach ($this->order->get_shipping_methods() as $id => $old) {
            $first = $lines === [];
            $line = new WC_Order_Item_Shipping();
            $line->set_props([
                'method_title' => ($first ? $this->title : '') ?: $old->get_method_title(),
                'method_id' => $old->get_method_id(),
                'instance_id' => $old->get_instance_id(),
                'total' => ($first ? $this->cost : null) ?? $old->get_total(),
            ]);
            $lines[] = [
                'item' => $line,
                'replaces' => $id,
                'taxable' => (float) $old->get_total_tax() > 0 || $old->get_tax_status() === 'taxable',
            ];
        }

        return $lines;
    }

    /** @param list<array{item: WC_Order_Item_Shipping, replaces: int|null, taxable: bool}> $lines */
    private function addOnTop(array $lines): void
    {
        $draft = $this->quote->draft;
        $rates = wc_tax_enabled() && !WC()->customer->get_is_vat_exempt() ? WC_Tax::get_shipping_tax_rates() : [];
        foreach ($lines as ['item' => $line, 'replaces' => $replaces, 'taxable' => $taxable]) {
            $cost = (float) $line->get_total();
            $line->set_taxes(['total' => $taxable && $cost > 0 ? WC_Tax::calc_shipping_tax($cost, $rates) : []]);
            $draft->add_item($line);
            $this->quote->shipping[] = ['item' => $line, 'replaces' => $replaces];
        }
        $draft->sumUp();
    }
}
