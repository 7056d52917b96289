<?php

declare(strict_types=1);

namespace WooNooW\Index\Sales;

/** What a row of the totals is about. Each case says what its key is, and which of the sums it uses. */
enum Dimension: int
{
    /** No key. All sums; `extra` is fees. */
    case Total = 1;
    /** Key `status|payment method`, uncounted orders included. orders, gross; `units` were completed, taking `extra` seconds. */
    case Status = 2;
    /** Key `status|weekday|hour|payment method`, uncounted orders included. orders, gross. */
    case Hour = 3;
    /** Key: its ID, or `0:name` for a line without one. orders, units, net, refunds. */
    case Product = 4;
    /** Key `product ID:variation ID`. As Product. */
    case Variation = 5;
    /** Key: the gateway's ID. orders, gross, refunds, net, tax, shipping. */
    case Payment = 6;
    /** Key: the method's title. As Payment. */
    case Shipping = 7;
    /** Key `country|state`. As Payment. */
    case Location = 8;
    /** Key `rate ID|percent|label`. orders, tax, refunds. */
    case Rate = 9;
    /** No key; the orders that were charged tax. orders, tax. */
    case Taxed = 10;
    /** Key: the code. orders, net; `extra` is the discount. */
    case Coupon = 11;
    /** No key; the orders with a coupon. orders, net; `units` are uses, `extra` is the discount. */
    case Couponed = 12;

    // From here on, `orders` counts customers.

    /** No key. On the day of their first order. */
    case FirstOrder = 20;
    /** No key. On the day of their latest order. */
    case LastOrder = 21;
    /** Key: the day on which they had ordered before. */
    case Previous = 22;
    /** Key: days since they had ordered before, at most 7. `units` had not yet ordered that month. */
    case Gap = 23;
    /** Months only. Key: the month of their first order. */
    case Cohort = 24;
    /** Timeless. Key: their number of orders. `units` are those orders, `net` is their lifetime value. */
    case Frequency = 25;
    /** Timeless. Key: the lower end of their lifetime value's band. */
    case Lifetime = 26;

    public function isOfCustomers(): bool
    {
        return $this->value >= self::FirstOrder->value;
    }

    public function hasDays(): bool
    {
        return $this->value < self::Cohort->value;
    }
}
