<?php

declare(strict_types=1);

namespace WooNooW\Orders\Pricing;

use WC_Order;
use WC_Order_Item_Coupon;
use WC_Order_Item_Tax;
use WooNooW\Core\Money;
use WooNooW\Core\Shop;
use WooNooW\Core\Text;

/** A quote as the form shows it. */
final readonly class QuotePreview
{
    public function __construct(private Shop $shop)
    {
    }

    /** @return array<string, mixed> */
    public function of(Quote $quote, WC_Order $order): array
    {
        $draft = $quote->draft;
        $decimals = $this->shop->decimals();
        $money = static fn (string|int|float $amount): string => Money::round($amount, $decimals);

        return [
            'currency' => $order->get_currency(),
            'prices_include_tax' => wc_prices_include_tax(),
            'needs_shipping' => $quote->needsShipping,
            'items' => array_map(
                static fn (array $line): array => [
                    'index' => $line['index'],
                    'name' => Text::decode($line['item']->get_name()),
                    'qty' => $line['item']->get_quantity(),
                    'price' => $money($line['price']),
                    'subtotal' => $money($line['item']->get_subtotal()),
                    'subtotal_tax' => $money($line['item']->get_subtotal_tax()),
                    'total' => $money($line['item']->get_total()),
                    'tax' => $money($line['item']->get_total_tax()),
                ],
                $quote->items,
            ),
            'fees' => array_map(
                static fn (array $line): array => [
                    'index' => $line['index'],
                    'name' => Text::decode($line['item']->get_name()),
                    'total' => $money($line['item']->get_total()),
                    'tax' => $money($line['item']->get_total_tax()),
                ],
                $quote->fees,
            ),
            'coupons' => array_values(
                array_map(
                    static fn (WC_Order_Item_Coupon $line): array => [
                        'code' => Text::decode($line->get_code()),
                        'discount' => $money($line->get_discount()),
                        'discount_tax' => $money($line->get_discount_tax()),
                    ],
                    $draft->get_coupons(),
                ),
            ),
            'taxes' => array_values(
                array_map(
                    static fn (WC_Order_Item_Tax $line): array => [
                        'rate_id' => $line->get_rate_id(),
                        'label' => Text::decode($line->get_label()),
                        'rate' => (string) $line->get_rate_percent(),
                        'amount' => Money::format(
                            Money::toMinor($line->get_tax_total(), $decimals) +
                                Money::toMinor($line->get_shipping_tax_total(), $decimals),
                            $decimals,
                        ),
                    ],
                    $draft->get_taxes(),
                ),
            ),
            'shipping_rates' => array_map(
                static fn (array $rate): array => [
                    'id' => $rate['id'],
                    'title' => Text::fromHtml($rate['title']),
                    'cost' => $money($rate['cost']),
                    'tax' => $money($rate['tax']),
                ],
                $quote->rates,
            ),
            'totals' => array_map($money, [
                'subtotal' => $draft->get_subtotal(),
                'discount' => $draft->get_discount_total(),
                'fees' => $draft->get_total_fees(),
                'shipping' => $draft->get_shipping_total(),
                'tax' => $draft->get_total_tax(),
                'total' => $draft->get_total(),
                'refunded' => $order->get_id() > 0 ? $order->get_total_refunded() : 0,
            ]),
            'errors' => (object) $quote->errors,
        ];
    }
}
