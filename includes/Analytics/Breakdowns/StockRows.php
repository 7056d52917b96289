<?php

declare(strict_types=1);

namespace WooNooW\Analytics\Breakdowns;

use WooNooW\Analytics\Scope;
use WooNooW\Catalog\Inventory;
use WooNooW\Catalog\ProductFacts;
use WooNooW\Core\Money;
use WooNooW\Core\Shop;
use WooNooW\Index\Sales\Dimension;
use WooNooW\Index\Sales\Sums;
use WooNooW\Index\Sales\Totals;

/**
 * Stock as it is now, beside what the period sold of it in any currency.
 *
 * @phpstan-import-type Unit from Inventory
 */
final readonly class StockRows
{
    public function __construct(
        private Inventory $inventory,
        private ProductFacts $products,
        private Totals $totals,
        private Shop $shop,
    ) {
    }

    /**
     * @param list<Unit>|null $units
     * @return array{low_stock_count: int, out_of_stock_count: int}
     */
    public function counts(?array $units = null): array
    {
        $units ??= $this->inventory->units(true);

        return [
            'low_stock_count' => count(wp_list_filter($units, ['low' => true])),
            'out_of_stock_count' => count(wp_list_filter($units, ['status' => 'outofstock'])),
        ];
    }

    /**
     * @param array<Unit> $units
     * @return array<int, int> Thousandths by the unit's ID.
     */
    public function sold(Scope $scope, array $units): array
    {
        $read = fn (Dimension $dimension): array => $units === []
            ? []
            : array_map(
                static fn (Sums $sums): int => $sums->units,
                $this->totals->byKey(
                    $dimension,
                    $this->totals->currencies(),
                    $scope->period->start,
                    $scope->period->end,
                ),
            );
        $sold = $read(Dimension::Product);
        $variations = $read(Dimension::Variation);
        foreach ($units as ['id' => $id, 'product_id' => $parent]) {
            if ($id !== $parent) {
                // A variation with stock of its own takes none of its parent's.
                $sold[$id] = $variations["$parent:$id"] ?? 0;
                $sold[$parent] = ($sold[$parent] ?? 0) - $sold[$id];
            }
        }

        return array_filter($sold, is_int(...), ARRAY_FILTER_USE_KEY);
    }

    /** @param Unit $unit */
    public function value(array $unit): int
    {
        return Money::share(
            Money::toMinor($unit['price'], $this->shop->decimals()),
            Money::toMinor(max(0, $unit['quantity'] ?? 0), 3),
            1000,
        );
    }

    /** @param int $sold Thousandths. */
    public static function cover(Scope $scope, int|float|null $quantity, int $sold): ?float
    {
        return $quantity === null
            ? null
            : Scope::ratio(max(0, $quantity) * $scope->period->days(), Scope::units($sold));
    }

    /**
     * @param array<Unit> $units
     * @param array<int, int> $sold
     * @return list<array<string, mixed>>
     */
    public function present(Scope $scope, array $units, array $sold): array
    {
        $ids = array_column($units, 'id');
        $facts = $this->products->load($ids);
        $names = $this->products->names($ids);

        return array_values(
            array_map(
                fn (array $unit): array => [
                    'id' => $unit['id'],
                    'product_id' => $unit['product_id'],
                    'name' => $names[$unit['id']] ?? '',
                    'sku' => $facts[$unit['id']]['sku'] ?? '',
                    'edit_url' => $this->products->editUrl($unit['product_id']),
                    'stock_quantity' => $unit['quantity'],
                    'value' => Money::format($this->value($unit), $this->shop->decimals()),
                    'days_of_cover' => self::cover($scope, $unit['quantity'], $sold[$unit['id']] ?? 0),
                    'items_sold' => Scope::units($sold[$unit['id']] ?? 0),
                ],
                $units,
            ),
        );
    }
}
