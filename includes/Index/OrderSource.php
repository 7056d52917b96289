<?php

declare(strict_types=1);

namespace WooNooW\Index;

/** The orders, as the index needs to see them. */
interface OrderSource
{
    /**
     * @param list<int> $ids
     * @return iterable<int, IndexedOrder> Those that exist, by ID. All queries come before the first.
     */
    public function describe(array $ids): iterable;

    /** @return list<int> The next orders in rising order, with those that only the index still has. */
    public function batchAfter(int $id, int $limit): array;

    /** @return list<int> Orders that were created, changed or refunded since a time in UTC. */
    public function idsActiveSince(string $time): array;

    /**
     * @param list<string> $emails
     * @return list<int> The orders of an account, if it is not 0, and of guests with these emails.
     */
    public function idsOfBuyer(int $account, array $emails): array;

    public function count(): int;

    /** @return list<int> Orders with an ID in (after, upTo] that the index lacks, has wrong, or should no longer have. */
    public function drifted(int $after, int $upTo): array;

    /**
     * @param list<int> $ids
     * @return array<int, string> The numbers that staff see.
     */
    public function numbers(array $ids): array;
}
