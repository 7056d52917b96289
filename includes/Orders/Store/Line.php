<?php

declare(strict_types=1);

namespace WooNooW\Orders\Store;

use WooNooW\Core\Money;
use WooNooW\Core\Text;

/** One line of an order or a refund, as stored. */
final class Line
{
    /** @var array<string, string> The first value of each key. */
    public array $meta = [];

    /** @var list<array{string, string}> Keys and values that are meant to be seen. */
    public array $visibleMeta = [];

    public function __construct(public readonly int $id, public readonly string $type, public readonly string $name)
    {
    }

    /** Whether a key without an underscore is meant to be seen. WooCommerce keeps its own data under some. */
    public function shows(string $key): bool
    {
        return match ($this->type) {
            'line_item', 'fee' => true,
            'shipping' => !in_array($key, ['method_id', 'instance_id', 'cost', 'total_tax', 'taxes'], true),
            default => false,
        };
    }

    public function qty(): int|float
    {
        $qty = $this->meta['_qty'] ?? 0;

        return is_numeric($qty) ? $qty + 0 : 0;
    }

    public function productId(): int
    {
        return (int) ($this->meta['_product_id'] ?? 0);
    }

    public function variationId(): int
    {
        return (int) ($this->meta['_variation_id'] ?? 0);
    }

    /** The variation if there is one, else the product. */
    public function soldId(): int
    {
        return $this->variationId() ?: $this->productId();
    }

    /** After discounts, without tax, in minor units. */
    public function total(int $decimals): int
    {
        return Money::toMinor($this->meta[$this->type === 'shipping' ? 'cost' : '_line_total'] ?? 0, $decimals);
    }

    public function tax(int $decimals): int
    {
        return Money::toMinor($this->meta[$this->type === 'shipping' ? 'total_tax' : '_line_tax'] ?? 0, $decimals);
    }

    /** @return array<int, int> The line's tax by rate ID, adding up to `tax()`. */
    public function taxes(int $decimals): array
    {
        $data = $this->meta[$this->type === 'shipping' ? 'taxes' : '_line_tax_data'] ?? '';
        $taxes = is_serialized($data) ? unserialize($data, ['allowed_classes' => false]) : [];
        $weights = array_map(
            static fn (mixed $tax): int => is_numeric($tax) ? Money::toMinor($tax, $decimals + 4) : 0,
            is_array($taxes) ? (array) ($taxes['total'] ?? []) : [],
        );

        return Money::allocate($this->tax($decimals), array_filter($weights));
    }

    /** Of a tax line. */
    public function rateLabel(): string
    {
        return Text::decode(($this->meta['label'] ?? '') ?: $this->name);
    }

    public function ratePercent(): ?string
    {
        return is_numeric($this->meta['rate_percent'] ?? '') ? (string) (float) $this->meta['rate_percent'] : null;
    }
}
