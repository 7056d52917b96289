<?php

declare(strict_types=1);

namespace WooNooW\Index\Sales;

use DateTimeZone;
use WooNooW\Core\Statuses;

/** The settings that sales facts depend on. When one changes, every order is looked at again. */
final readonly class Recipe
{
    public const OPTIONS = [
        'timezone_string',
        'gmt_offset',
        'woocommerce_excluded_report_order_statuses',
        'woocommerce_price_num_decimals',
    ];

    /**
     * @param list<string> $excluded
     * @param int $scale Decimal places of the stored amounts, which are whole numbers.
     */
    private function __construct(public DateTimeZone $zone, public array $excluded, public int $scale)
    {
    }

    /** From options alone, without WooCommerce's filters, so that it is the same while WooCommerce is off. */
    public static function current(): self
    {
        $excluded = (array) get_option('woocommerce_excluded_report_order_statuses', [
            'pending',
            'failed',
            'cancelled',
        ]);
        $excluded = array_map(Statuses::slug(...), array_filter($excluded, is_string(...)));
        sort($excluded);

        return new self(
            wp_timezone(),
            $excluded,
            max(4, min(8, absint(get_option('woocommerce_price_num_decimals', 2)))),
        );
    }

    public function counts(string $status): bool
    {
        return !in_array($status, $this->excluded, true) && !in_array($status, Statuses::HIDDEN, true);
    }

    public function key(): string
    {
        return implode(' ', [$this->zone->getName(), $this->scale, ...$this->excluded]);
    }
}
