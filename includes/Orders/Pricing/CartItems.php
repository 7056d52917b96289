<?php

declare(strict_types=1);

namespace WooNooW\Orders\Pricing;

use WC_Cart;
use WC_Order;
use WC_Order_Item;
use WC_Order_Item_Product;
use WC_Product;
use WC_Product_Simple;
use WC_Product_Variable;
use WC_Product_Variation;
use WeakMap;
use WooNooW\Catalog\Variations;
use WooNooW\Core\Text;

/** Puts an order's items in the cart. A line that the order has already keeps the price that it was sold at. */
final class CartItems
{
    /** @var array<string, array{index: int, replaces: int|null}> By cart key. */
    private array $origins = [];

    /** @var WeakMap<WC_Product, string> Prices that no pricing plugin may change. */
    private WeakMap $fixedPrices;

    /** @var array<int, int|float> Units that the order needs beyond what it holds, by the product that counts them. */
    private array $needed = [];

    /** @param list<array<string, mixed>>|null $wanted Null to keep the order's items. */
    public function __construct(
        private readonly Quote $quote,
        private readonly WC_Order $order,
        private readonly ?array $wanted,
    ) {
        $this->fixedPrices = new WeakMap();
    }

    /** @return array<string, callable> */
    public function filters(): array
    {
        $price = fn (mixed $price, WC_Product $product): mixed => $this->fixedPrices[$product] ?? $price;

        return [
            'woocommerce_product_get_price' => $price,
            'woocommerce_product_variation_get_price' => $price,
            'woocommerce_checkout_create_order_line_item' => function (
                WC_Order_Item_Product $item,
                string $key,
                array $entry,
            ): void {
                $this->quote->items[] =
                    ['item' => $item, 'price' => $entry['data']->get_price()] +
                    ($this->origins[$key] ?? ['index' => null, 'replaces' => null]);
            },
        ];
    }

    /** Not through add_to_cart(), whose hooks would report a shopper's doing on every preview. */
    public function fill(WC_Cart $cart): void
    {
        $old = array_filter(
            $this->order->get_items(),
            static fn (WC_Order_Item $item): bool => $item instanceof WC_Order_Item_Product,
        );
        $contents = [];
        foreach (
            $this->wanted ?? array_map(static fn (int $id): array => ['id' => $id], array_keys($old)) as $index => $wanted
        ) {
            $line = isset($wanted['id']) ? $old[$wanted['id']] ?? null : null;
            if (isset($wanted['id']) && $line === null) {
                $this->quote->errors["items.$index.id"] = __(
                    'The order has no such line, or it is listed twice.',
                    'woonoow',
                );
                continue;
            }
            $entry =
                $line === null
                    ? $this->newEntry($wanted, "items.$index")
                    : $this->keptEntry($line, $wanted, "items.$index");
            unset($old[$wanted['id'] ?? 0]);
            if ($entry !== null) {
                $key = md5("woonoow-$index");
                $contents[$key] = $entry + ['key' => $key, 'data_hash' => wc_get_cart_item_data_hash($entry['data'])];
                $this->origins[$key] = ['index' => $index, 'replaces' => $line?->get_id()];
                $this->quote->needsShipping = $this->quote->needsShipping || $entry['data']->needs_shipping();
            }
        }
        foreach ($old as $removed) {
            if (
                $this->order->get_total_refunded_for_item($removed->get_id()) ||
                $this->order->get_qty_refunded_for_item($removed->get_id())
            ) {
                $this->quote->errors['items'] = sprintf(
                    /* translators: %s: product name */
                    __('%s has a refund, so it cannot be removed.', 'woonoow'),
                    Text::decode($removed->get_name()),
                );
            }
        }
        $cart->set_cart_contents($contents);
    }

    /**
     * @param array<string, mixed> $wanted
     * @return array<string, mixed>|null
     */
    private function newEntry(array $wanted, string $path): ?array
    {
        $product = wc_get_product(($wanted['variation_id'] ?? 0) ?: ($wanted['product_id'] ?? 0) ?: -1);
        $variation = $product instanceof WC_Product_Variation ? $product : null;
        $problem = match (true) {
            !$product ||
                in_array($product->get_status(), ['trash', 'auto-draft'], true) ||
                ($variation && get_post_status($variation->get_parent_id()) === 'trash')
                => ['product_id', __('There is no such product.', 'woonoow')],
            !empty($wanted['variation_id']) &&
                !in_array(
                    ($wanted['product_id'] ?? 0) ?: $variation?->get_parent_id(),
                    [$variation?->get_parent_id() ?? -1],
                    true,
                )
                => ['variation_id', __('This variation does not belong to the product.', 'woonoow')],
            $product instanceof WC_Product_Variable => ['variation_id', __('Choose a variation.', 'woonoow')],
            $product->is_type(['grouped', 'external']) => [
                'product_id',
                __('A grouped or external product cannot be ordered.', 'woonoow'),
            ],
            !isset($wanted['price']) && $product->get_price() === '' => [
                'price',
                __('This product has no price. Enter one.', 'woonoow'),
            ],
            !isset($wanted['price']) && $this->order->get_currency() !== get_woocommerce_currency() => [
                'price',
                /* translators: %s: currency code */
                sprintf(__('Enter the price in %s.', 'woonoow'), $this->order->get_currency()),
            ],
            default => null,
        };
        if ($problem !== null || !$product) {
            $this->quote->errors["$path.{$problem[0]}"] = $problem[1];

            return null;
        }
        $qty = $wanted['qty'] ?? 1;
        $this->checkStock($product, $qty, 0, $path);

        return $this->entry(
            $product,
            $qty,
            $wanted['price'] ?? null,
            $variation ? $this->attributes($variation, $wanted['attributes'] ?? [], $path) : [],
        );
    }

    /**
     * @param array<string, mixed> $wanted
     * @return array<string, mixed>
     */
    private function keptEntry(WC_Order_Item_Product $line, array $wanted, string $path): array
    {
        $qty = $wanted['qty'] ?? $line->get_quantity();
        $product = $line->get_product();
        if (!($product instanceof WC_Product)) {
            $product = new WC_Product_Simple();
            $product->set_props(['name' => $line->get_name(), 'virtual' => !$this->order->has_shipping_address()]);
        } elseif ($qty > $line->get_quantity()) {
            $this->checkStock(
                $product,
                $qty,
                (int) $line->get_meta('_reduced_stock') + (int) $line->get_meta('_restock_refunded_items'),
                $path,
            );
        }
        if ($qty < abs($this->order->get_qty_refunded_for_item($line->get_id()))) {
            $this->quote->errors["$path.qty"] = __('More than this has been refunded already.', 'woonoow');
        }
        $product->set_tax_class($line->get_tax_class());
        $attributes = $product instanceof WC_Product_Variation ? $product->get_variation_attributes() : [];

        return $this->entry($product, $qty, $wanted['price'] ?? SoldPrice::of($line, $this->order), $attributes);
    }

    /**
     * @param array<string, string> $attributes
     * @return array<string, mixed>
     */
    private function entry(WC_Product $product, int|float $qty, ?string $price, array $attributes): array
    {
        if ($price !== null) {
            $product->set_price($this->fixedPrices[$product] = $price);
        }
        $parent = $product instanceof WC_Product_Variation ? $product->get_parent_id() : 0;

        return [
            'product_id' => $parent ?: $product->get_id(),
            'variation_id' => $parent ? $product->get_id() : 0,
            'variation' => $attributes,
            'quantity' => $qty,
            'data' => $product,
        ];
    }

    /**
     * @param array<string, string> $chosen
     * @return array<string, string>
     */
    private function attributes(WC_Product_Variation $variation, array $chosen, string $path): array
    {
        $attributes = $variation->get_variation_attributes();
        foreach (Variations::openAttributes($variation) as ['key' => $key, 'label' => $label, 'options' => $options]) {
            $attributes["attribute_$key"] = $chosen[$key] ?? ($chosen["attribute_$key"] ?? '');
            if (!in_array($attributes["attribute_$key"], array_column($options, 'value'), true)) {
                /* translators: %s: attribute, such as "Size" */
                $this->quote->errors["$path.attributes"] = sprintf(__('Choose a value for %s.', 'woonoow'), $label);
            }
        }

        return $attributes;
    }

    /** @param int $taken Units that this line has taken from stock already. */
    private function checkStock(WC_Product $product, int|float $qty, int $taken, string $path): void
    {
        if (!$product->managing_stock() || $product->backorders_allowed()) {
            if (!$product->is_in_stock()) {
                $this->quote->errors["$path.qty"] = __('Out of stock.', 'woonoow');
            }

            return;
        }
        $id = $product->get_stock_managed_by_id();
        $free =
            $product->get_stock_quantity() -
            wc_get_held_stock_quantity($product, $this->order->get_id()) -
            ($this->needed[$id] ?? 0) +
            $taken;
        $this->needed[$id] = ($this->needed[$id] ?? 0) + $qty - $taken;
        if ($qty > $free) {
            $this->quote->errors["$path.qty"] =
                $free > 0
                    ? /* translators: %s: number of units */
                    sprintf(__('Only %s in stock.', 'woonoow'), $free)
                    : __('Out of stock.', 'woonoow');
        }
    }
}
