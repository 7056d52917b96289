<?php

declare(strict_types=1);

namespace WooNooW\Analytics\Breakdowns;

use WooNooW\Analytics\Scope;
use WooNooW\Catalog\ProductFacts;
use WooNooW\Index\Sales\Dimension;
use WooNooW\Index\Sales\Sums;
use WooNooW\Orders\OrderSearch;

/** Sales by product and by variation. One that has been deleted keeps its row, under the name that it was sold by. */
final readonly class ProductRows
{
    private const ROWS_WITH_IMAGE = 25;

    public function __construct(private ProductFacts $products, private OrderSearch $orders)
    {
    }

    /**
     * @param array<int|string, Sums> $sold
     * @return list<array<string, mixed>>
     */
    public function products(Scope $scope, string $name, array $sold, int $defaultLimit = 100): array
    {
        $top = $scope->rank($name, $sold, static fn (Sums $sums): int => $sums->net, $defaultLimit);
        $known = $this->describe(array_map(intval(...), array_keys($top)));
        $images = array_filter(array_slice(array_column($known, 'image_id', 'id'), 0, self::ROWS_WITH_IMAGE, true));
        _prime_post_caches(array_values($images), false);
        $rows = [];
        foreach ($top as $key => $sums) {
            $product = is_int($key) ? $known[$key] : ['name' => substr($key, 2), 'deleted' => false] + $known[0];
            $rows[] = $this->row($scope, $product, $sums) + ['image' => $this->products->imageUrl($images[$key] ?? 0)];
        }

        return $rows;
    }

    /** @return list<array<string, mixed>> */
    public function variations(Scope $scope): array
    {
        $top = $scope->rank(
            'variations',
            $scope->byKey(Dimension::Variation),
            static fn (Sums $sums): int => $sums->net,
        );
        $ids = array_map(
            static fn (int|string $key): array => array_map(intval(...), explode(':', (string) $key)),
            array_keys($top),
        );
        $known = $this->describe(array_column($ids, 1));

        return array_map(
            fn (array $pair, Sums $sums): array => $this->row($scope, $known[$pair[1]], $sums) + [
                'product_id' => $pair[0],
            ],
            $ids,
            array_values($top),
        );
    }

    /**
     * @param list<int> $ids
     * @return array<int, array{id: int, name: string, sku: string, deleted: bool, image_id: int}> In the order asked for.
     */
    public function describe(array $ids): array
    {
        $facts = $this->products->load($ids);
        $names = $this->products->names($ids);
        $names += $this->orders->soldNames(array_values(array_filter(array_diff($ids, array_keys($names)))));

        return array_combine(
            $ids,
            array_map(
                static fn (int $id): array => [
                    'id' => $id,
                    'name' => $names[$id] ?? "#$id",
                    'sku' => $facts[$id]['sku'] ?? '',
                    'deleted' => !isset($facts[$id]),
                    'image_id' => $facts[$id]['image_id'] ?? 0,
                ],
                $ids,
            ),
        );
    }

    /**
     * @param array<string, mixed> $product
     * @return array<string, mixed>
     */
    private function row(Scope $scope, array $product, Sums $sums): array
    {
        return array_diff_key($product, ['image_id' => 0]) + [
            'orders' => $sums->orders,
            'items_sold' => Scope::units($sums->units),
            'refunds' => $scope->money($sums->refunds),
            'revenue' => $scope->money($sums->net),
        ];
    }
}
