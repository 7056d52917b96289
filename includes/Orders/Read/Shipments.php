<?php

declare(strict_types=1);

namespace WooNooW\Orders\Read;

use WooNooW\Catalog\ProductFacts;
use WooNooW\Orders\Store\Line;
use WooNooW\Orders\Store\MetaKeys;
use WooNooW\Orders\Store\OrderRecord;

/**
 * An order's shipments, and what is left to ship.
 *
 * @phpstan-type Shipment array{id: int, date: string, carrier: string, tracking_number: string, tracking_url: string, user: int, items: array<int, int|float>}
 */
final readonly class Shipments
{
    /** Statuses in which nothing ships. */
    public const CLOSED = ['cancelled', 'refunded', 'trash'];

    public function __construct(private ProductFacts $products)
    {
    }

    /** @return list<Shipment> */
    public function of(OrderRecord $order): array
    {
        $shipments = [];
        foreach ($order->meta[MetaKeys::SHIPMENT] ?? [] as $id => $json) {
            $stored = json_decode($json, true);
            if (is_array($stored) && isset($stored['date'])) {
                $shipments[] = [
                    'id' => $id,
                    'date' => (string) $stored['date'],
                    'carrier' => (string) ($stored['carrier'] ?? ''),
                    'tracking_number' => (string) ($stored['tracking_number'] ?? ''),
                    'tracking_url' => (string) ($stored['tracking_url'] ?? ''),
                    'user' => (int) ($stored['user'] ?? 0),
                    'items' => (array) ($stored['items'] ?? []),
                ];
            }
        }

        return $shipments;
    }

    public function shippedQty(OrderRecord $order, Line $line): int|float
    {
        return array_sum(
            array_map(static fn (array $shipment): int|float => $shipment['items'][$line->id] ?? 0, $this->of($order)),
        );
    }

    /** @return array<int, int|float> Quantities by line ID, for the physical items that are neither shipped nor refunded. */
    public function left(OrderRecord $order): array
    {
        $lines = $order->linesOf('line_item');
        $products = $this->products->load(OrderRecord::productIds([$order]));
        $left = array_map(
            fn (Line $line): int|float => $line->qty() - $order->refundedQty($line) - $this->shippedQty($order, $line),
            array_filter(
                $lines,
                static fn (Line $line): bool => !self::isVirtual($order, $products[$line->soldId()] ?? null),
            ),
        );

        return array_filter($left, static fn (int|float $qty): bool => $qty > 0);
    }

    /** @param array{virtual: bool}|null $product Null once deleted: then only the order itself can tell. */
    public static function isVirtual(OrderRecord $order, ?array $product): bool
    {
        return $product['virtual'] ?? $order->linesOf('shipping') === [] && $order->shipping['address_1'] === '';
    }
}
