<?php

declare(strict_types=1);

namespace WooNooW\Orders\Read;

use DateTimeZone;
use Generator;
use WooNooW\Api\AddressSchema;
use WooNooW\Api\CsvDownload;
use WooNooW\Catalog\ProductFacts;
use WooNooW\Core\Clock;
use WooNooW\Core\Limits;
use WooNooW\Core\Text;
use WooNooW\Orders\Store\Line;
use WooNooW\Orders\Store\OrderRecord;
use WooNooW\Orders\Store\OrderSelection;
use WooNooW\Orders\Store\OrderStore;

/** The orders of a filter as CSV rows, one for each order, read a batch at a time. */
final readonly class OrderExport
{
    private const IDS_PER_QUERY = 10000;
    private const ORDERS_PER_BATCH = 250;
    private const TOTALS = ['subtotal', 'discount', 'fees', 'shipping', 'tax', 'total', 'refunded'];

    public function __construct(
        private OrderStore $store,
        private OrderExtras $extras,
        private OrderSummaries $summaries,
        private ProductFacts $products,
        private Shipments $shipments,
    ) {
    }

    /** @return Generator<list<string>> */
    public function rows(OrderSelection $selection): Generator
    {
        $fields = array_keys(AddressSchema::FIELDS);
        // The same names in every language, so that a program can rely on them.
        yield [
            'number',
            'id',
            'date',
            'status',
            'currency',
            ...self::TOTALS,
            'items',
            'item_count',
            'coupons',
            'payment_method',
            'payment_method_title',
            'transaction_id',
            'date_paid',
            'shipping_method',
            'tracking',
            'customer_id',
            ...array_map(static fn (string $field): string => "billing_$field", $fields),
            ...array_map(static fn (string $field): string => "shipping_$field", array_diff($fields, ['email'])),
            'customer_note',
        ];
        $zone = wp_timezone();
        $ids = $selection->ids(self::IDS_PER_QUERY);
        while ($ids !== []) {
            // Asked for first: if the last order were deleted meanwhile, there would be nothing to go on from.
            $next =
                count($ids) < self::IDS_PER_QUERY ? [] : $selection->beyond($ids[count($ids) - 1], self::IDS_PER_QUERY);
            foreach (array_chunk($ids, self::ORDERS_PER_BATCH) as $batch) {
                $orders = $this->store->load($batch);
                $numbers = $this->extras->numbers($orders);
                $products = $this->products->load(OrderRecord::productIds($orders));
                foreach ($orders as $order) {
                    yield $this->row($order, $this->summaries->of($order, $numbers[$order->id]), $products, $zone);
                }
                Limits::releaseMemory();
            }
            $ids = $next;
        }
    }

    /**
     * @param array<string, mixed> $summary
     * @param array<int, array{sku: string}> $products
     * @return list<string>
     */
    private function row(OrderRecord $order, array $summary, array $products, DateTimeZone $zone): array
    {
        $local = static fn (?string $utc): string => $utc === null ? '' : Clock::local($utc, $zone);
        $text = static fn (string ...$cells): array => array_values(array_map(CsvDownload::text(...), $cells));
        $lines = $order->linesOf('line_item');
        $items = array_map(static function (Line $line) use ($products): string {
            $sku = $products[$line->soldId()]['sku'] ?? '';

            return $line->qty() . ' × ' . Text::decode($line->name) . ($sku === '' ? '' : " [$sku]");
        }, $lines);
        $tracking = array_map(
            static fn (array $shipment): string => trim("{$shipment['carrier']} {$shipment['tracking_number']}"),
            $this->shipments->of($order),
        );

        return [
            ...$text(
                $summary['number'],
                (string) $order->id,
                $local($order->row['date_created_gmt']),
                $order->status,
                $summary['currency'],
            ),
            ...array_map(static fn (string $key): string => $summary['totals'][$key], self::TOTALS),
            ...$text(
                implode('; ', $items),
                (string) array_sum(array_map(static fn (Line $line): int|float => $line->qty(), $lines)),
                Text::decode(implode('; ', array_column($order->linesOf('coupon'), 'name'))),
                $summary['payment_method'],
                $summary['payment_method_title'],
                $summary['transaction_id'],
                $local($order->row['date_paid_gmt']),
                $summary['shipping_method_title'],
                implode('; ', array_filter($tracking)),
                (string) $summary['customer_id'],
                ...array_values($order->billing),
                ...array_values(array_diff_key($order->shipping, ['email' => 0])),
            ),
            CsvDownload::text($summary['customer_note']),
        ];
    }
}
