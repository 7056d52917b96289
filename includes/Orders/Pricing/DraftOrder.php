<?php

declare(strict_types=1);

namespace WooNooW\Orders\Pricing;

use WC_Order;

/** An order that exists only to be priced. WooCommerce saves an order whenever it sums one up; this one declines. */
final class DraftOrder extends WC_Order
{
    public function __construct()
    {
        parent::__construct(0);
        // Otherwise WooCommerce may look up the lines of order 0.
        $this->items = array_fill_keys(['line_items', 'fee_lines', 'shipping_lines', 'tax_lines', 'coupon_lines'], []);
    }

    /** Sums the lines as they are into tax lines and totals. */
    public function sumUp(): void
    {
        // WooCommerce would store the tax lines that it finds, but only adds those that it misses.
        $this->items['tax_lines'] = [];
        $this->update_taxes();
        // An order rounds its discount differently from the cart, which has worked it out already.
        $discount = ['discount_total' => $this->get_discount_total(), 'discount_tax' => $this->get_discount_tax()];
        $this->calculate_totals(false);
        $this->set_props($discount);
    }

    public function save(): int
    {
        return 0;
    }
}
