<?php

declare(strict_types=1);

namespace WooNooW\Compat;

use Closure;

/** Attaches filters for the length of one call. */
final class TemporaryFilters
{
    /**
     * @template T
     * @param array<string, callable> $filters Each runs last, with every argument of its hook.
     * @param Closure(): T $work
     * @return T
     */
    public static function during(array $filters, Closure $work): mixed
    {
        foreach ($filters as $hook => $filter) {
            add_filter($hook, $filter, PHP_INT_MAX, 9);
        }
        try {
            return $work();
        } finally {
            foreach ($filters as $hook => $filter) {
                remove_filter($hook, $filter, PHP_INT_MAX);
            }
        }
    }
}
