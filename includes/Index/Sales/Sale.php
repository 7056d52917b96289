<?php

declare(strict_types=1);

namespace WooNooW\Index\Sales;

/** The facts of one order, kept so that its share of the totals can be taken out again when it changes. */
final readonly class Sale
{
    /**
     * @param string|null $customer `#` and an account's ID, or a guest's email in lower case.
     * @param int|null $processingSeconds Null until it is completed.
     * @param array<int|string, int> $discounts By coupon code.
     * @param non-empty-list<Movement> $movements The order, then its refunds.
     */
    public function __construct(
        public string $currency,
        public string $status,
        public bool $counted,
        public int $weekday,
        public int $hour,
        public ?int $processingSeconds,
        public string $paymentMethod,
        public string $shippingMethod,
        public string $location,
        public ?string $customer,
        public array $discounts,
        public array $movements,
    ) {
    }

    public static function fromJson(string $json): self
    {
        $values = json_decode($json, true, flags: JSON_THROW_ON_ERROR);
        $values[] = array_map(static fn (array $movement): Movement => new Movement(...$movement), array_pop($values));

        return new self(...$values);
    }

    /** Without names, since there is one for every order. */
    public function toJson(): string
    {
        $values = array_values(get_object_vars($this));
        $values[count($values) - 1] = array_map(
            static fn (Movement $movement): array => array_values(get_object_vars($movement)),
            $this->movements,
        );

        return json_encode($values, JSON_THROW_ON_ERROR | JSON_UNESCAPED_UNICODE | JSON_INVALID_UTF8_SUBSTITUTE);
    }
}
