<?php

declare(strict_types=1);

namespace WooNooW\Core;

/** Keeps long work within PHP's limits. */
final class Limits
{
    /** Drops what has piled up in this process's caches. A shared cache keeps its copies. */
    public static function releaseMemory(): void
    {
        if (function_exists('wp_cache_supports') && wp_cache_supports('flush_runtime')) {
            wp_cache_flush_runtime();
        }
        $GLOBALS['wpdb']->queries = [];
    }

    /** For work that cannot be cut into jobs. Some hosts forbid it. */
    public static function liftTime(): void
    {
        if (function_exists('set_time_limit')) {
            set_time_limit(0);
        }
    }
}
