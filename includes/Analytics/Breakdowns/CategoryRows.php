<?php

declare(strict_types=1);

namespace WooNooW\Analytics\Breakdowns;

use WooNooW\Analytics\Scope;
use WooNooW\Catalog\Categories;
use WooNooW\Index\Sales\Sums;

/** Sales by category, as products are filed today. */
final readonly class CategoryRows
{
    public function __construct(private Categories $categories)
    {
    }

    /**
     * @param array<int|string, Sums> $sold By product.
     * @return list<array<string, mixed>> Each category followed by those below it, the largest first.
     */
    public function of(Scope $scope, array $sold): array
    {
        $all = $this->categories->all();
        $filed = $this->categories->ofProducts($all);
        $parts = [];
        foreach ($sold as $product => $sums) {
            foreach ($filed[$product] ?? [0] as $id) {
                $parts[$id][] = $sums;
            }
        }
        $sums = array_map(Sums::of(...), $parts);
        uasort($sums, static fn (Sums $a, Sums $b): int => $b->net <=> $a->net);
        $children = [];
        foreach ($sums as $id => $sum) {
            $children[$all[$id]['parent'] ?? 0][] = [
                'id' => $id,
                'name' => $all[$id]['name'] ?? __('No category', 'woonoow'),
                'parent' => $all[$id]['parent'] ?? 0,
                'products' => count($parts[$id]),
                'items_sold' => Scope::units($sum->units),
                'revenue' => $scope->money($sum->net),
            ];
        }

        return $this->flatten($children, 0, 0);
    }

    /**
     * @param array<int, list<array<string, mixed>>> $children
     * @return list<array<string, mixed>>
     */
    private function flatten(array $children, int $parent, int $depth): array
    {
        $rows = [];
        foreach ($children[$parent] ?? [] as $row) {
            array_push(
                $rows,
                $row + ['depth' => $depth],
                ...$row['id'] === 0 ? [] : $this->flatten($children, $row['id'], $depth + 1),
            );
        }

        return $rows;
    }
}
