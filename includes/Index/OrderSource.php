<?php

declare(strict_types=1);

namespace WooNooW\Index;

/** The orders, as the index needs to see them. */
interface OrderSource
{
    /**
     * @param list<int> $ids
     * @return list<IndexedOrder> Those that exist.
     */
    public function describe(array $ids): array;

    /** @return list<int> In rising order. */
    public function idsAfter(int $id, int $limit): array;

    public function count(): int;

    /** @return list<int> Orders with an ID in (after, upTo] that the index lacks, has wrong, or should no longer have. */
    public function drifted(int $after, int $upTo): array;

    /**
     * @param list<int> $ids
     * @return array<int, string> The numbers that staff see.
     */
    public function numbers(array $ids): array;
}
