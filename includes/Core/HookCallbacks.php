<?php

declare(strict_types=1);

namespace WooNooW\Core;

use Closure;

final class HookCallbacks
{
    /**
     * Takes callbacks off a hook without having the objects that they belong to.
     *
     * @param Closure(mixed, int|string): bool $chosen Gets each callback and its priority.
     * @return list<callable> Those that were removed.
     */
    public static function remove(string $hook, Closure $chosen): array
    {
        $removed = [];
        foreach ($GLOBALS['wp_filter'][$hook]->callbacks ?? [] as $priority => $callbacks) {
            foreach (array_column($callbacks, 'function') as $callback) {
                if ($chosen($callback, $priority) && remove_action($hook, $callback, $priority)) {
                    $removed[] = $callback;
                }
            }
        }

        return $removed;
    }

    /** @param array<string, string> $methods A method's name by its class. */
    public static function isOneOf(mixed $callback, array $methods): bool
    {
        return is_array($callback) &&
            is_object($callback[0]) &&
            ($methods[$callback[0]::class] ?? null) === $callback[1];
    }
}
