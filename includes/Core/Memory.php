<?php

declare(strict_types=1);

namespace WooNooW\Core;

final class Memory
{
    /** Drops what long work has piled up in this process's caches. A shared cache keeps its copies. */
    public static function release(): void
    {
        if (function_exists('wp_cache_supports') && wp_cache_supports('flush_runtime')) {
            wp_cache_flush_runtime();
        }
        $GLOBALS['wpdb']->queries = [];
    }
}
