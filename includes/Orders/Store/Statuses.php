<?php

declare(strict_types=1);

namespace WooNooW\Orders\Store;

final class Statuses
{
    public const DRAFTS = ['auto-draft', 'draft', 'checkout-draft'];

    /** Left out of a list unless asked for. */
    public const HIDDEN = [...self::DRAFTS, 'trash'];

    public static function slug(string $stored): string
    {
        return str_starts_with($stored, 'wc-') ? substr($stored, 3) : $stored;
    }
}
