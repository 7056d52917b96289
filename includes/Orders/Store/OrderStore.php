<?php

declare(strict_types=1);

namespace WooNooW\Orders\Store;

use WooNooW\Api\ApiError;

/** All reading of orders by SQL. Nothing behind it needs WooCommerce to be active. */
interface OrderStore
{
    public function select(OrderFilter $filter): OrderSelection;

    /**
     * A fixed number of queries, however many orders.
     *
     * @param list<int> $ids
     * @return array<int, OrderRecord> Those that exist, in the order asked for.
     */
    public function load(array $ids): array;

    /** @throws ApiError If there is no such order. */
    public function get(int $id): OrderRecord;

    /** @return array<int|string, string> The first value of every meta key. */
    public function meta(int $id): array;

    /** @return list<array{id: int, date: string, author: string|null, html: string, to_customer: bool, event: array<string, mixed>|null}> */
    public function notes(int $id): array;

    /**
     * @param int|string $customer An account's ID or a billing email.
     * @return array{count: int, spent: string, first: string|null, latest: list<int>}
     */
    public function history(int|string $customer, string $currency): array;

    /**
     * @param string ...$facets `status`, `payment_method`, `billing_country` or `shipping_country`.
     * @return list<string> The values that orders have, as stored.
     */
    public function valuesOf(string ...$facets): array;

    /** @return array<int|string, string> The title on one order of each payment method. */
    public function paymentTitles(): array;

    /**
     * @param list<int> $ids Products or variations, which may be deleted.
     * @return array<int, string> The name on the latest order of each.
     */
    public function soldNames(array $ids): array;

    /**
     * @param list<int> $accounts
     * @param list<string> $emails
     * @return array<int|string, array{name: string, email: string}> From the latest order of each account, and of each guest by lower-case email.
     */
    public function buyers(array $accounts, array $emails): array;

    /**
     * @param list<int> $ids
     * @return array<int, string> The numbers that these orders had when WooCommerce last named them, as far as is known.
     */
    public function rememberedNumbers(array $ids): array;
}
