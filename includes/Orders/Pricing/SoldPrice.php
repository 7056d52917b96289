<?php

declare(strict_types=1);

namespace WooNooW\Orders\Pricing;

use WC_Order;
use WC_Order_Item_Product;
use WC_Product;
use WC_Tax;

/** Works back from a stored line to the catalogue price that would make the cart produce it again. */
final class SoldPrice
{
    public static function of(WC_Order_Item_Product $line, WC_Order $order): string
    {
        // A discount that no coupon explains was given by hand, and has to live on in the price.
        $basis = $order->get_items('coupon') === [] ? 'total' : 'subtotal';
        $net = (float) ($basis === 'total' ? $line->get_total() : $line->get_subtotal());
        $price = $net;
        $product = $line->get_product();
        if (wc_prices_include_tax() && (!($product instanceof WC_Product) || $product->is_taxable())) {
            $charged = array_filter($line->get_taxes()[$basis] ?? [], static fn (mixed $tax): bool => $tax !== '');
            $baseRates = WC_Tax::get_base_tax_rates($line->get_tax_class());
            // Abroad, the cart takes the store's own tax off a price before it adds the customer's.
            $adjusted =
                array_keys($charged) != array_keys($baseRates) &&
                apply_filters('woocommerce_adjust_non_base_location_prices', true);
            $price += array_sum(
                $adjusted ? WC_Tax::calc_tax($net, $baseRates, false) : array_map(floatval(...), $charged),
            );
        }
        // Stored amounts are rounded a little; a price within that of a whole minor unit was one.
        $whole = round($price, wc_get_price_decimals());
        $price = abs($price - $whole) < 10 ** -(wc_get_price_decimals() + 2) ? $whole : $price;

        return number_format($price / max($line->get_quantity(), 0.001), 10, '.', '');
    }
}
