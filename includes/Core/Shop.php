<?php

declare(strict_types=1);

namespace WooNooW\Core;

use NumberFormatter;

/** The store's settings, as WooCommerce keeps them in options, so they read the same while it is off. */
final readonly class Shop
{
    public function __construct(private Environment $environment)
    {
    }

    public function name(): string
    {
        return Text::decode((string) get_option('blogname'));
    }

    public function currency(): string
    {
        return $this->environment->hasWooCommerce()
            ? get_woocommerce_currency()
            : (string) get_option('woocommerce_currency', 'USD');
    }

    public function decimals(): int
    {
        return min(
            8,
            $this->environment->hasWooCommerce()
                ? wc_get_price_decimals()
                : absint(get_option('woocommerce_price_num_decimals', 2)),
        );
    }

    /** @return array{currency: string, currency_symbol: string, decimals: int, thousand_sep: string, decimal_sep: string, currency_pos: string} */
    public function moneyFormat(): array
    {
        return [
            'currency' => $this->currency(),
            'currency_symbol' => $this->symbol($this->currency()),
            'decimals' => $this->decimals(),
            'thousand_sep' => Text::decode((string) get_option('woocommerce_price_thousand_sep', ',')),
            'decimal_sep' => Text::decode((string) get_option('woocommerce_price_decimal_sep', '.')) ?: '.',
            'currency_pos' => (string) get_option('woocommerce_currency_pos', 'left'),
        ];
    }

    /** For messages and notes; screens format money themselves. */
    public function price(string $amount, string $currency): string
    {
        $format = $this->moneyFormat();
        $exact = Money::round($amount, max($format['decimals'], Money::places($amount)));
        $parts = explode('.', ltrim($exact, '-'));
        $parts[0] = implode($format['thousand_sep'], preg_split('/\B(?=(\d{3})+$)/', $parts[0]) ?: []);
        $layout =
            ['left_space' => "%1\$s\u{A0}%2\$s", 'right' => '%2$s%1$s', 'right_space' => "%2\$s\u{A0}%1\$s"][
                $format['currency_pos']
            ] ?? '%1$s%2$s';

        return ($exact[0] === '-' ? '-' : '') .
            sprintf($layout, $this->symbol($currency), implode($format['decimal_sep'], $parts));
    }

    /** @return array<string, string> Under the keys of an order's address. */
    public function address(): array
    {
        [$country, $state] = explode(':', get_option('woocommerce_default_country', '') . ':');

        return [
            'address_1' => (string) get_option('woocommerce_store_address'),
            'address_2' => (string) get_option('woocommerce_store_address_2'),
            'city' => (string) get_option('woocommerce_store_city'),
            'state' => $state,
            'postcode' => (string) get_option('woocommerce_store_postcode'),
            'country' => $country,
        ];
    }

    private function symbol(string $currency): string
    {
        if ($this->environment->hasWooCommerce()) {
            return Text::decode(get_woocommerce_currency_symbol($currency));
        }

        return class_exists(NumberFormatter::class)
            ? (string) (new NumberFormatter("en@currency=$currency", NumberFormatter::CURRENCY))->getSymbol(
                NumberFormatter::CURRENCY_SYMBOL,
            )
            : $currency;
    }
}
