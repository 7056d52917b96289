<?php

declare(strict_types=1);

namespace WooNooW\Index\Sales;

use WooNooW\Core\Clock;
use WooNooW\Core\Day;
use WooNooW\Core\Money;
use WooNooW\Core\Sql;

/** Where the customer segments begin. */
final readonly class Segments
{
    public const OPTION = 'woonoow_analytics';
    public const DEFAULTS = ['vip_orders' => 10, 'vip_spend' => '1000', 'at_risk_days' => 90];

    private function __construct(public int $vipOrders, public string $vipSpend, public int $atRiskDays)
    {
    }

    public static function current(): self
    {
        $stored = (array) get_option(self::OPTION, []) + self::DEFAULTS;

        return new self((int) $stored['vip_orders'], (string) $stored['vip_spend'], (int) $stored['at_risk_days']);
    }

    /** In the unit of the totals. */
    public function vipMinor(): int
    {
        return Money::toMinor($this->vipSpend, Recipe::current()->scale);
    }

    /** Whoever last ordered on or before this day is at risk. */
    public function atRiskSince(): string
    {
        return Day::add(Clock::today(), -$this->atRiskDays);
    }

    /**
     * A condition on a row `c` of the customers table.
     *
     * @param string $start The first day of the period, for `new` and `returning`.
     */
    public function condition(string $segment, string $start): Sql
    {
        return match ($segment) {
            'new' => new Sql('c.first_day >= ?', [$start]),
            'returning' => new Sql('c.first_day < ?', [$start]),
            'one_time' => new Sql('c.orders = 1'),
            'repeat' => new Sql('c.orders > 1'),
            'vip' => new Sql('(c.orders >= ? OR c.spent > ?)', [$this->vipOrders, $this->vipMinor()]),
            default => new Sql('c.last_day <= ?', [$this->atRiskSince()]),
        };
    }
}
