<?php

declare(strict_types=1);

namespace WooNooW\Orders\Store;

use WooNooW\Core\Sql;
use WooNooW\Index\SearchQuery;

/** A table to select orders from, and how a filter's parts read there. */
interface Source
{
    /** The table, aliased `o`, with what its columns need joined. */
    public function table(OrderFilter $filter): Sql;

    /** @param string $name `id`, `number`, `created`, `status`, `total` or `name`. */
    public function column(string $name): string;

    /**
     * @return list<array{from: Sql, where: Sql, test: Sql}> For each reading of the search, strictest first: a selection
     *     that starts from its matches, and the same as a test of one order of the table.
     */
    public function search(SearchQuery $query, Sql $table): array;

    public function hasProduct(int $id): Sql;

    public function inCountry(string $code): Sql;

    /**
     * @param string $facet `status`, `payment_method`, `billing_country` or `shipping_country`.
     * @return array<int|string, string> How many orders have each value.
     */
    public function tally(string $facet): array;
}
