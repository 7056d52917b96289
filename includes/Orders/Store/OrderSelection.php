<?php

declare(strict_types=1);

namespace WooNooW\Orders\Store;

/** The orders that a filter matches, in its order. */
interface OrderSelection
{
    /** @return array<string, int> Matches by status, as if the filter named none. */
    public function counts(): array;

    public function total(): int;

    /** @return list<int> */
    public function ids(int $limit, int $offset = 0): array;

    /** @return list<int> Those that follow an order, or that precede it, nearest first. */
    public function beyond(int $id, int $limit, bool $backwards = false): array;
}
