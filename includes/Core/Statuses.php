<?php

declare(strict_types=1);

namespace WooNooW\Core;

final class Statuses
{
    public const DRAFTS = ['auto-draft', 'draft', 'checkout-draft'];

    /** In no report, and left out of a list unless asked for. */
    public const HIDDEN = [...self::DRAFTS, 'trash'];

    public static function slug(string $stored): string
    {
        return str_starts_with($stored, 'wc-') ? substr($stored, 3) : $stored;
    }

    /** @return list<string> The slugs in a request's `status`. Empty if it names none, or says "all" or "any". */
    public static function parse(string $list): array
    {
        $named = preg_split('/[\s,]+/', $list, -1, PREG_SPLIT_NO_EMPTY) ?: [];

        return array_values(array_diff(array_map(self::slug(...), $named), ['all', 'any']));
    }
}
