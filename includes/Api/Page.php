<?php

declare(strict_types=1);

namespace WooNooW\Api;

/** The shape of every list. */
final class Page
{
    /**
     * @param list<mixed> $items
     * @return array{items: list<mixed>, total: int, page: int, per_page: int}
     */
    public static function of(array $items, int $total, int $page, int $perPage): array
    {
        return ['items' => $items, 'total' => $total, 'page' => $page, 'per_page' => $perPage];
    }

    /**
     * A short list of choices, sent whole.
     *
     * @param list<mixed> $items
     * @return array{items: list<mixed>, total: int, page: int, per_page: int}
     */
    public static function whole(array $items): array
    {
        return self::of($items, count($items), 1, count($items));
    }
}
