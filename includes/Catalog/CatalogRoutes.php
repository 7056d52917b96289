<?php

declare(strict_types=1);

namespace WooNooW\Catalog;

use WooNooW\Api\Route;
use WooNooW\Api\Routes;
use WooNooW\Api\Schema as S;

final class CatalogRoutes implements Routes
{
    public static function all(): array
    {
        $product = S::describe('Something that can be ordered: a product, or one variation.', S::object([
            'product_id' => S::id(),
            'variation_id' => S::integer(),
            'name' => S::string(),
            'sku' => S::string(),
            'image' => S::nullable(S::string()),
            'price' => S::describe('As the store enters prices. Null if it has none.', S::nullable(S::money())),
            'regular_price' => S::nullable(S::money()),
            'on_sale' => S::boolean(),
            'virtual' => S::boolean(),
            'stock_status' => S::string(),
            'stock_quantity' => S::describe('Null if stock is not counted.', S::nullable(S::number())),
            'backorders' => S::boolean(),
            'open_attributes' => S::describe('Attributes that the variation leaves to the buyer.', S::list(S::object([
                'key' => S::string(),
                'label' => S::string(),
                'options' => S::list(S::object(['value' => S::string(), 'label' => S::string()])),
            ], 'OpenAttribute'))),
        ], 'OrderableProduct'));

        return [
            new Route(
                'GET',
                '/products/search',
                'edit_shop_orders',
                [ProductPicker::class, 'search'],
                S::page($product, 'OrderableProductList'),
                S::object(S::paging()),
                needsWooCommerce: true,
            ),
        ];
    }
}
