<?php

declare(strict_types=1);

namespace WooNooW\Index;

use WooNooW\Index\Sales\Sale;

/** What the index keeps of one order. */
final readonly class IndexedOrder
{
    /**
     * @param list<int|string> $terms Each once.
     * @param array<string, list<string>> $goods The words of each item, by the one term that stands for them.
     */
    public function __construct(
        public int $id,
        public string $status,
        public string $created,
        public string $updated,
        public string $total,
        public string $name,
        public string $number,
        public string $paymentMethod,
        public string $billingCountry,
        public string $shippingCountry,
        public array $terms,
        public array $goods,
        public ?Sale $sale,
    ) {
    }

    /** @return array<string, string> As the database returns it. */
    public function row(): array
    {
        return [
            'order_id' => (string) $this->id,
            'status' => $this->status,
            'created' => $this->created,
            'updated' => $this->updated,
            'total' => $this->total,
            'name' => mb_substr($this->name, 0, 60),
            'number' => mb_substr($this->number, 0, 100),
            'payment_method' => $this->paymentMethod,
            'billing_country' => rtrim(mb_substr($this->billingCountry, 0, 2)),
            'shipping_country' => rtrim(mb_substr($this->shippingCountry, 0, 2)),
        ];
    }

    public function text(): string
    {
        return implode(' ', $this->terms);
    }
}
