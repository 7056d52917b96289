<?php

// A small shop for histories: awkward prices, a variable product, two taxes in one country, two coupons.

declare(strict_types=1);

update_option('woocommerce_calc_taxes', 'yes');
update_option('woocommerce_default_country', 'GB');
update_option('timezone_string', 'Asia/Kathmandu');
foreach ([['GB', 20, 1], ['CA', 5, 1], ['CA', 9.975, 2]] as [$country, $rate, $priority]) {
    WC_Tax::_insert_tax_rate([
        'tax_rate_country' => $country,
        'tax_rate' => (string) $rate,
        'tax_rate_name' => "Tax $rate",
        'tax_rate_priority' => $priority,
        'tax_rate_shipping' => 1,
    ]);
}
$save = static function (WC_Data $object, array $props): int {
    $object->set_props($props);

    return $object->save();
};
$parent = $save(new WC_Product_Variable(), ['name' => 'Shirt']);
$save(new WC_Coupon(), ['code' => 'seventh', 'discount_type' => 'percent', 'amount' => '14.3']);
$save(new WC_Coupon(), ['code' => 'five', 'amount' => '5']);

update_option('history_shop', ['coupons' => ['seventh', 'five'], 'products' => [
    $save(new WC_Product_Simple(), ['name' => 'Lamp', 'regular_price' => '59.99']),
    $save(new WC_Product_Simple(), ['name' => 'Pen', 'regular_price' => '3.33']),
    $save(new WC_Product_Simple(), ['name' => 'Book', 'regular_price' => '12.45', 'tax_status' => 'none']),
    $save(new WC_Product_Variation(), ['parent_id' => $parent, 'regular_price' => '19.95']),
    $save(new WC_Product_Variation(), ['parent_id' => $parent, 'regular_price' => '21.07']),
]]);
