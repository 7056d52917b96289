<?php

declare(strict_types=1);

namespace WooNooW\Orders;

use WooNooW\Index\SearchQuery;
use WooNooW\Orders\Read\OrderSummaries;
use WooNooW\Orders\Store\OrderFilter;
use WooNooW\Orders\Store\OrderStore;

/** What other features may ask of the orders. */
final readonly class OrderSearch
{
    public function __construct(private OrderStore $store, private OrderSummaries $summaries)
    {
    }

    /** @return list<array<string, mixed>> Summaries, newest first. */
    public function find(string $text, int $limit): array
    {
        return $this->latest(new OrderFilter(new SearchQuery($text)), $limit);
    }

    /** @return array<string, mixed>|null The summary of the newest order of an account or a billing email. */
    public function latestOf(int|string $customer): ?array
    {
        return $this->latest(new OrderFilter(customer: $customer), 1)[0] ?? null;
    }

    /** @return list<array<string, mixed>> */
    private function latest(OrderFilter $filter, int $limit): array
    {
        return $this->summaries->list($this->store->select($filter)->ids($limit));
    }
}
