<?php

declare(strict_types=1);

namespace WooNooW\Index\Sales;

/** Money that came in with an order, or, with every sign reversed, went back with a refund. Its parts add up to `amount`. */
final readonly class Movement
{
    /**
     * @param array<string, array{int, int}> $goods Units and net amount by `product ID:variation ID`, or `0:0:name`.
     * @param array<string, int> $taxes By `rate ID|percent|label`.
     */
    public function __construct(
        public string $day,
        public int $amount,
        public int $shipping,
        public int $fees,
        public array $goods,
        public array $taxes,
    ) {
    }
}
