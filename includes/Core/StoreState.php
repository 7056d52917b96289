<?php

declare(strict_types=1);

namespace WooNooW\Core;

/** What the plugin finds when it starts. */
enum StoreState: string
{
    case Ready = 'ready';
    /** WooCommerce is off, and its orders are still in the database. */
    case ReadOnly = 'read_only';
    case WooCommerceTooOld = 'woocommerce_too_old';
    case HposOff = 'hpos_off';
    case NoStore = 'no_store';

    public function canRead(): bool
    {
        return $this === self::Ready || $this === self::ReadOnly;
    }
}
