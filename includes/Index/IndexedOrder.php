<?php

declare(strict_types=1);

namespace WooNooW\Index;

/** What the index keeps of one order. */
final readonly class IndexedOrder
{
    /** @param list<string> $terms */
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
    ) {
    }
}
