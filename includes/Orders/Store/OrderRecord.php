<?php

declare(strict_types=1);

namespace WooNooW\Orders\Store;

use WooNooW\Api\AddressSchema;
use WooNooW\Core\Money;
use WooNooW\Core\Statuses;

/** An order or a refund as stored: plain data, with none of WooCommerce's filters applied. */
final class OrderRecord
{
    public readonly int $id;

    /** Without the `wc-` prefix. */
    public readonly string $status;

    /** The store's decimals, or more if this order was made with more. */
    public readonly int $decimals;

    /** @var array<string, string> */
    public array $billing;

    /** @var array<string, string> */
    public array $shipping;

    /** @var array<int, Line> */
    public array $lines = [];

    /** @var array<int, OrderRecord> */
    public array $refunds = [];

    /** @var array<string, array<int, string>> Values by key, then by the meta row's ID. Only the keys that the loader asks for. */
    public array $meta = [];

    /** @var array<string, array<int, Line>> */
    private array $byType = [];

    /** @param array<string, string|null> $row Columns of the orders and operational data tables. */
    public function __construct(public readonly array $row, int $storeDecimals)
    {
        $this->id = (int) $row['id'];
        $this->status = Statuses::slug((string) $row['status']);
        $this->decimals = max($storeDecimals, min(4, Money::places((string) $row['total_amount'])));
        $this->billing = $this->shipping = array_fill_keys(array_keys(AddressSchema::FIELDS), '');
    }

    /**
     * @param array<OrderRecord> $orders
     * @return list<int> Every product and variation that they sold.
     */
    public static function productIds(array $orders): array
    {
        $ids = [];
        foreach ($orders as $order) {
            foreach ($order->linesOf('line_item') as $line) {
                $ids[$line->productId()] = $ids[$line->variationId()] = true;
            }
        }

        return array_keys($ids);
    }

    public function text(string $column): string
    {
        return (string) $this->row[$column];
    }

    public function minor(string $column): int
    {
        return Money::toMinor($this->row[$column], $this->decimals);
    }

    /** On goods, fees and shipping, rounded once. */
    public function tax(): int
    {
        $places = $this->decimals + 4;
        $exact =
            Money::toMinor($this->row['tax_amount'], $places) +
            Money::toMinor($this->row['shipping_tax_amount'], $places);

        return Money::share($exact, 1, 10000);
    }

    public function money(int $minor): string
    {
        return Money::format($minor, $this->decimals);
    }

    public function firstMeta(string $key): ?string
    {
        return array_values($this->meta[$key] ?? [])[0] ?? null;
    }

    public function add(Line $line): void
    {
        $this->lines[$line->id] = $this->byType[$line->type][$line->id] = $line;
    }

    /** @return array<int, Line> */
    public function linesOf(string ...$types): array
    {
        return count($types) === 1
            ? $this->byType[$types[0]] ?? []
            : array_filter($this->lines, static fn (Line $line): bool => in_array($line->type, $types, true));
    }

    /** @return list<Line> The refunds' lines that take back from this one. Their amounts are negative. */
    public function refundsOf(Line $line): array
    {
        $lines = array_merge(
            ...array_map(static fn (self $refund): array => array_values($refund->lines), array_values($this->refunds)),
        );

        return array_values(
            array_filter(
                $lines,
                static fn (Line $taken): bool => (int) ($taken->meta['_refunded_item_id'] ?? 0) === $line->id,
            ),
        );
    }

    public function refundedQty(Line $line): int|float
    {
        return abs(array_sum(array_map(static fn (Line $taken): int|float => $taken->qty(), $this->refundsOf($line))));
    }

    /** Of the whole order, or of one line; with tax, positive. */
    public function refunded(?Line $line = null): int
    {
        return -array_sum(
            $line === null
                ? array_map(
                    fn (self $refund): int => Money::toMinor($refund->row['total_amount'], $this->decimals),
                    $this->refunds,
                )
                : array_map(
                    fn (Line $taken): int => $taken->total($this->decimals) + $taken->tax($this->decimals),
                    $this->refundsOf($line),
                ),
        );
    }

    /** Nothing can go back that never came in. An order on hold may have been paid without a trace here. */
    public function refundable(): int
    {
        $unpaid =
            $this->row['date_paid_gmt'] === null &&
            in_array($this->status, ['pending', 'failed', 'cancelled', ...Statuses::DRAFTS], true);

        return $unpaid || $this->status === 'trash' ? 0 : max(0, $this->minor('total_amount') - $this->refunded());
    }

    public function customerName(): string
    {
        foreach ([$this->billing, $this->shipping] as $address) {
            $name = trim("{$address['first_name']} {$address['last_name']}") ?: $address['company'];
            if ($name !== '') {
                return $name;
            }
        }

        return '';
    }

    /** Not the time of the last change: that has only whole seconds, and moves for meta that nobody edits. */
    public function version(): string
    {
        $columns = ['status', 'customer_id', 'customer_note', 'payment_method', 'transaction_id', 'total_amount'];
        $lines = array_map(
            static fn (Line $line): array => [$line->name, $line->qty(), $line->total(4), $line->tax(4)],
            $this->lines,
        );

        return hash(
            'xxh64',
            serialize([
                array_map($this->text(...), $columns),
                $this->billing,
                $this->shipping,
                $lines,
                array_keys($this->refunds),
                $this->firstMeta(MetaKeys::CHANNEL),
            ]),
        );
    }
}
