<?php

declare(strict_types=1);

namespace WooNooW\Catalog;

use WooNooW\Core\Database;
use WooNooW\Core\Text;

/** Product categories, read with SQL, because their taxonomy is not registered while WooCommerce is off. */
final readonly class Categories
{
    public function __construct(private Database $db)
    {
    }

    /** @return array<int, array{name: string, parent: int}> By term ID. A parent that does not exist reads as 0. */
    public function all(): array
    {
        $rows = array_column(
            $this->db->rows("
            SELECT t.term_id, t.name, x.parent FROM {term_taxonomy} x JOIN {terms} t USING (term_id)
            WHERE x.taxonomy = 'product_cat' ORDER BY t.name"),
            null,
            'term_id',
        );
        $categories = [];
        foreach ($rows as $id => $row) {
            $categories[(int) $id] = [
                'name' => Text::decode((string) $row['name']),
                'parent' => isset($rows[(int) $row['parent']]) ? (int) $row['parent'] : 0,
            ];
        }

        return $categories;
    }

    /**
     * @param array<int, array{parent: int}> $all
     * @return array<int, list<int>> By product ID: its categories and all above them, each once.
     */
    public function ofProducts(array $all): array
    {
        $rows = $this->db->rows("
            SELECT r.object_id, x.term_id FROM {term_taxonomy} x JOIN {term_relationships} r USING (term_taxonomy_id)
            WHERE x.taxonomy = 'product_cat'");
        $found = [];
        foreach ($rows as $row) {
            $product = (int) $row['object_id'];
            for (
                $id = (int) $row['term_id'];
                isset($all[$id]) && !isset($found[$product][$id]);
                $id = $all[$id]['parent']
            ) {
                $found[$product][$id] = true;
            }
        }

        return array_map(array_keys(...), $found);
    }

    /** @return list<int> The products in a category or below it. */
    public function productsIn(int $category): array
    {
        return array_keys(
            array_filter(
                $this->ofProducts($this->all()),
                static fn (array $ids): bool => in_array($category, $ids, true),
            ),
        );
    }
}
