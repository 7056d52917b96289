<?php

declare(strict_types=1);

namespace WooNooW\Orders\Read;

use Closure;
use WooNooW\Catalog\ProductFacts;
use WooNooW\Core\Clock;
use WooNooW\Core\Money;
use WooNooW\Core\Text;
use WooNooW\Orders\Store\Line;
use WooNooW\Orders\Store\OrderRecord;

/** Orders with all their lines and amounts, as the detail screen and the printed documents show them. */
final readonly class OrderDocuments
{
    public function __construct(
        private OrderSummaries $summaries,
        private OrderExtras $extras,
        private ProductFacts $products,
        private Shipments $shipments,
    ) {
    }

    /**
     * @param array<int, OrderRecord> $orders
     * @return array<int, array<string, mixed>>
     */
    public function of(array $orders): array
    {
        $numbers = $this->extras->numbers($orders);
        $products = $this->products->load(OrderRecord::productIds($orders));
        _prime_post_caches(array_filter(array_column($products, 'image_id')), false);

        return array_map(
            fn (OrderRecord $order): array => $this->summaries->of($order, $numbers[$order->id]) +
                $this->contents($order, $products),
            $orders,
        );
    }

    /**
     * @param array<int, array{sku: string, virtual: bool, image_id: int}> $products
     * @return array<string, mixed>
     */
    private function contents(OrderRecord $order, array $products): array
    {
        $each = static fn (string $type, Closure $present): array => array_values(
            array_map($present, $order->linesOf($type)),
        );
        $amount = static fn (Line $line, string ...$keys): string => $order->money(
            array_sum(
                array_map(
                    static fn (string $key): int => Money::toMinor($line->meta[$key] ?? 0, $order->decimals),
                    $keys,
                ),
            ),
        );
        $items = $each(
            'line_item',
            fn (Line $line): array => $this->item($order, $line, $products[$line->soldId()] ?? null),
        );

        return [
            'prices_include_tax' => (bool) $order->row['prices_include_tax'],
            'needs_shipping' =>
                in_array(false, array_column($items, 'virtual'), true) || $order->linesOf('shipping') !== [],
            'billing_lines' => $this->extras->addressLines($order->billing),
            'shipping_lines' => $this->extras->addressLines($order->shipping),
            'items' => $items,
            'fees' => $each(
                'fee',
                fn (Line $line): array => $this->charge($order, $line) + [
                    'taxable' =>
                        ($line->meta['_tax_status'] ?? '') === 'taxable' && ($line->meta['_tax_class'] ?? '') !== '0',
                ],
            ),
            'shipping_methods' => $each(
                'shipping',
                fn (Line $line): array => $this->charge($order, $line) + [
                    'method' => implode(
                        ':',
                        array_filter([$line->meta['method_id'] ?? '', $line->meta['instance_id'] ?? '']),
                    ),
                ],
            ),
            'coupons' => $each(
                'coupon',
                static fn (Line $line): array => [
                    'code' => Text::decode($line->name),
                    'discount' => $amount($line, 'discount_amount'),
                    'discount_tax' => $amount($line, 'discount_amount_tax'),
                ],
            ),
            'taxes' => $each(
                'tax',
                static fn (Line $line): array => [
                    'rate_id' => absint($line->meta['rate_id'] ?? 0),
                    'label' => $line->rateLabel(),
                    'rate' => $line->ratePercent(),
                    'amount' => $amount($line, 'tax_amount', 'shipping_tax_amount'),
                ],
            ),
            'refunds' => array_values(
                array_map(fn (OrderRecord $refund): array => $this->refund($order, $refund), $order->refunds),
            ),
            'shipments' => array_map(
                fn (array $shipment): array => [
                    'date' => Clock::iso($shipment['date']),
                    'author' => $this->author($shipment['user']),
                    'items' => array_map(
                        static fn (int $id, int|float $qty): array => [
                            'id' => $id,
                            'name' => Text::decode($order->lines[$id]->name ?? ''),
                            'qty' => $qty,
                        ],
                        array_keys($shipment['items']),
                        $shipment['items'],
                    ),
                ] + array_diff_key($shipment, ['user' => 0]),
                $this->shipments->of($order),
            ),
            'payment' => $this->extras->payment($order),
        ];
    }

    /**
     * @param array{sku: string, virtual: bool, image_id: int}|null $product
     * @return array<string, mixed>
     */
    private function item(OrderRecord $order, Line $line, ?array $product): array
    {
        $subtotal = Money::toMinor($line->meta['_line_subtotal'] ?? 0, $order->decimals);
        $tax = Money::toMinor($line->meta['_line_subtotal_tax'] ?? 0, $order->decimals);
        $shown = $subtotal + ($order->row['prices_include_tax'] ? $tax : 0);

        return $this->charge($order, $line) + [
            'product_id' => $line->productId(),
            'variation_id' => $line->variationId(),
            'sku' => $product['sku'] ?? '',
            'image' => $this->products->imageUrl($product['image_id'] ?? 0),
            'edit_url' => $product === null ? null : $this->products->editUrl($line->productId()),
            'virtual' => Shipments::isVirtual($order, $product),
            'qty' => $line->qty(),
            'qty_refunded' => $order->refundedQty($line),
            'qty_shipped' => $this->shipments->shippedQty($order, $line),
            'price' => $order->money(Money::share($shown, 1000, max(1, Money::toMinor($line->qty(), 3)))),
            'subtotal' => $order->money($subtotal),
            'subtotal_tax' => $order->money($tax),
        ];
    }

    /** @return array<string, mixed> */
    private function charge(OrderRecord $order, Line $line): array
    {
        return [
            'id' => $line->id,
            'name' => Text::decode($line->name),
            'total' => $order->money($line->total($order->decimals)),
            'tax' => $order->money($line->tax($order->decimals)),
            'refunded' => $order->money($order->refunded($line)),
            'meta' => $this->extras->lineMeta($line),
        ];
    }

    /** @return array<string, mixed> */
    private function refund(OrderRecord $order, OrderRecord $refund): array
    {
        return [
            'id' => $refund->id,
            'date' => Clock::iso($refund->row['date_created_gmt']),
            'amount' => $order->money(-Money::toMinor($refund->row['total_amount'], $order->decimals)),
            'reason' => Text::decode($refund->firstMeta('_refund_reason') ?? ''),
            'author' => $this->author((int) $refund->firstMeta('_refunded_by')),
            'via_gateway' => (bool) $refund->firstMeta('_refunded_payment'),
            'items' => array_values(
                array_map(
                    static fn (Line $line): array => [
                        'id' => (int) ($line->meta['_refunded_item_id'] ?? 0),
                        'name' => Text::decode($line->name),
                        'qty' => abs($line->qty()),
                    ],
                    $refund->linesOf('line_item', 'fee', 'shipping'),
                ),
            ),
        ];
    }

    private function author(int $userId): ?string
    {
        $user = $userId > 0 ? get_userdata($userId) : false;

        return $user ? Text::decode($user->display_name) : null;
    }
}
