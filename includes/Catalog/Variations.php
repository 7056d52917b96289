<?php

declare(strict_types=1);

namespace WooNooW\Catalog;

use WC_Product_Variation;
use WooNooW\Core\Text;
use WP_Term;

final class Variations
{
    /**
     * The attributes that a variation has as "Any", which the buyer chooses.
     *
     * @return list<array{key: string, label: string, options: list<array{value: string, label: string}>}>
     */
    public static function openAttributes(WC_Product_Variation $variation): array
    {
        $keys = array_keys($variation->get_attributes(), '', true);
        $parent = $keys === [] ? null : wc_get_product($variation->get_parent_id());
        $open = [];
        foreach (
            $parent ? array_intersect_key($parent->get_attributes(), array_flip($keys)) : [] as $key => $attribute
        ) {
            $options = $attribute->is_taxonomy()
                ? array_map(
                    static fn (WP_Term $term): array => ['value' => $term->slug, 'label' => Text::decode($term->name)],
                    $attribute->get_terms() ?? [],
                )
                : array_map(
                    static fn (string $option): array => ['value' => $option, 'label' => $option],
                    $attribute->get_options(),
                );
            $open[] = [
                'key' => (string) $key,
                'label' => wc_attribute_label($attribute->get_name()),
                'options' => array_values($options),
            ];
        }

        return $open;
    }
}
