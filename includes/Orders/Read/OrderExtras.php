<?php

declare(strict_types=1);

namespace WooNooW\Orders\Read;

use WooNooW\Orders\Store\Line;
use WooNooW\Orders\Store\OrderRecord;

/** What WooCommerce and other plugins add to the stored orders: labels, formatting, filters, actions. */
interface OrderExtras
{
    /** @return array<string, string> Labels of the statuses that are known, by slug. */
    public function statuses(): array;

    /** @return array<string, string> Those of them that an order can be given now. */
    public function settableStatuses(): array;

    /**
     * @param array<int, OrderRecord> $orders
     * @return array<int, string>
     */
    public function numbers(array $orders): array;

    public function countryName(string $code): string;

    /**
     * @param array<string, string> $address
     * @return list<string>
     */
    public function addressLines(array $address): array;

    /** @return list<array{label: string, value: string}> */
    public function lineMeta(Line $line): array;

    /** @return array<string, mixed> In the shape of OrderPayment. */
    public function payment(OrderRecord $order): array;

    /** @return array<string, mixed> In the shape of OrderActions, without `ship`. */
    public function actions(OrderRecord $order): array;
}
