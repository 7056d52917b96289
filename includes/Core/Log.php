<?php

declare(strict_types=1);

namespace WooNooW\Core;

use Throwable;

/** Writes to WooCommerce's log (source `woonoow`), or to PHP's while WooCommerce is off. */
final class Log
{
    public static function error(string $message, Throwable $error): void
    {
        self::write(
            'error',
            sprintf(
                '%s %s: %s in %s:%d',
                $message,
                $error::class,
                $error->getMessage(),
                $error->getFile(),
                $error->getLine(),
            ),
        );
    }

    public static function notice(string $message): void
    {
        self::write('notice', $message);
    }

    private static function write(string $level, string $line): void
    {
        if (did_action('woocommerce_init')) {
            wc_get_logger()->log($level, $line, ['source' => 'woonoow']);
        } else {
            error_log("WooNooW: $line");
        }
    }
}
