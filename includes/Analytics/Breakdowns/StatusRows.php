<?php

declare(strict_types=1);

namespace WooNooW\Analytics\Breakdowns;

use WooNooW\Analytics\Scope;
use WooNooW\Index\Sales\Sums;
use WooNooW\Orders\OrderSearch;

final readonly class StatusRows
{
    public function __construct(private OrderSearch $orders)
    {
    }

    /**
     * @param array<int|string, Sums> $byKey Of the Status dimension.
     * @return array<string, Sums>
     */
    public static function merge(array $byKey): array
    {
        $byStatus = [];
        foreach ($byKey as $key => $sums) {
            ($byStatus[explode('|', (string) $key)[0]] ??= new Sums())->add($sums);
        }

        return $byStatus;
    }

    /**
     * @param array<int|string, Sums> $byKey Of the Status dimension.
     * @return list<array<string, mixed>>
     */
    public function of(Scope $scope, array $byKey): array
    {
        $byStatus = self::merge($byKey);
        uasort($byStatus, static fn (Sums $a, Sums $b): int => $b->orders <=> $a->orders);

        return array_map(fn (int|string $status, Sums $sums): array => [
            'status' => (string) $status,
            'label' => $this->orders->statusLabel((string) $status),
            'counted' => $scope->recipe->counts((string) $status),
            'orders' => $sums->orders,
            'gross' => $scope->money($sums->gross),
        ], array_keys($byStatus), $byStatus);
    }
}
