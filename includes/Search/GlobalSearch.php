<?php

declare(strict_types=1);

namespace WooNooW\Search;

use WooNooW\Catalog\ProductFacts;
use WooNooW\Core\Text;
use WooNooW\Customers\CustomerLookup;
use WooNooW\Orders\OrderSearch;

/** The command palette's search. */
final readonly class GlobalSearch
{
    public function __construct(
        private OrderSearch $orders,
        private ProductFacts $products,
        private CustomerLookup $customers,
    ) {
    }

    /**
     * @param array{q: string, types?: list<string>, limit: int} $input
     * @return array<string, mixed>
     */
    public function search(array $input): array
    {
        ['q' => $text, 'limit' => $limit] = $input;
        $wanted = static fn (string $kind): bool => $text !== '' &&
            in_array($kind, ($input['types'] ?? []) ?: SearchRoutes::KINDS, true);

        return [
            'orders' => $wanted('orders') ? $this->orders->find($text, $limit) : [],
            'products' => $wanted('products') ? $this->findProducts($text, $limit) : [],
            'customers' => array_map(
                static fn (array $customer): array => wp_array_slice_assoc($customer, ['id', 'name', 'email']),
                $wanted('customers') ? $this->customers->byText($text, $limit) : [],
            ),
        ];
    }

    /** @return list<array<string, mixed>> */
    private function findProducts(string $text, int $limit): array
    {
        $ids = $this->products->search($text, $limit);
        $facts = $this->products->load($ids);
        _prime_post_caches([...$ids, ...array_filter(array_column($facts, 'image_id'))], false);

        return array_map(
            fn (int $id): array => [
                'id' => $id,
                'name' => Text::decode(get_post($id)->post_title ?? ''),
                'sku' => $facts[$id]['sku'] ?? '',
                'image' => $this->products->imageUrl($facts[$id]['image_id'] ?? 0),
                'edit_url' => $this->products->editUrl($id),
            ],
            $ids,
        );
    }
}
