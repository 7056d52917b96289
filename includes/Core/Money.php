<?php

declare(strict_types=1);

namespace WooNooW\Core;

/** Exact money: decimal strings outside, whole minor units inside. */
final class Money
{
    /** Rounds half away from zero, as WooCommerce does. What is not a number counts as zero. */
    public static function toMinor(string|int|float|null $amount, int $decimals): int
    {
        if (is_string($amount) && strlen($amount) + $decimals < 19) {
            // Most amounts need no rounding, and a pass over a large store reads millions.
            [$whole, $fraction] = explode('.', $amount, 2) + [1 => ''];
            $fraction = rtrim($fraction, '0');
            if (strlen($fraction) <= $decimals && ctype_digit($whole . $fraction)) {
                return (int) ($whole . str_pad($fraction, $decimals, '0'));
            }
        }
        $text = trim((string) $amount);
        if (is_float($amount) || (stripos($text, 'e') !== false && is_numeric($text))) {
            // Eight places drop the binary noise that would round 1.005 down.
            $text = number_format((float) $amount, 8, '.', '');
        }
        if (!preg_match('/^([+-]?)(\d*)(?:\.(\d*))?$/', $text, $parts)) {
            return 0;
        }
        $fraction = str_pad($parts[3] ?? '', $decimals + 1, '0');
        $minor = (int) ($parts[2] . substr($fraction, 0, $decimals));
        if ($fraction[$decimals] >= '5' && $minor < PHP_INT_MAX) {
            $minor++;
        }

        return $parts[1] === '-' ? -$minor : $minor;
    }

    public static function format(int $minor, int $decimals): string
    {
        $digits = str_pad(ltrim((string) $minor, '-'), $decimals + 1, '0', STR_PAD_LEFT);

        return ($minor < 0 ? '-' : '') . ($decimals === 0 ? $digits : substr_replace($digits, '.', -$decimals, 0));
    }

    public static function round(string|int|float|null $amount, int $decimals): string
    {
        return self::format(self::toMinor($amount, $decimals), $decimals);
    }

    /** The decimal places that an amount really uses. */
    public static function places(string $amount): int
    {
        return strlen(rtrim(explode('.', "$amount.")[1], '0'));
    }

    /** `$minor * $part / $whole`, rounded half away from zero. */
    public static function share(int $minor, int $part, int $whole): int
    {
        [$quotient, $remainder] = self::divide(abs($minor), $part, $whole);

        return ($minor <=> 0) * ($quotient + ($remainder >= $whole - $remainder ? 1 : 0));
    }

    /**
     * Splits an amount in proportion, by largest remainder, so that the shares add up to it. Weights may be negative,
     * as a discount fee is; if they add up to zero, the first takes all.
     *
     * @template K of array-key
     * @param array<K, int> $weights
     * @return array<K, int>
     */
    public static function allocate(int $minor, array $weights): array
    {
        $whole = array_sum($weights);
        $shares = [];
        $remainders = [];
        foreach ($weights as $key => $weight) {
            if ($whole === 0) {
                $shares[$key] = $shares === [] ? $minor : 0;
                continue;
            }
            [$quotient, $remainder] = self::divide(abs($minor), abs($weight), abs($whole));
            $negative = ($weight < 0) !== ($whole < 0) && $weight !== 0;
            $shares[$key] = $negative ? -$quotient - ($remainder > 0 ? 1 : 0) : $quotient;
            $remainders[$key] = $negative && $remainder > 0 ? abs($whole) - $remainder : $remainder;
        }
        if ($whole === 0) {
            return $shares;
        }
        arsort($remainders);
        foreach (array_slice(array_keys($remainders), 0, abs($minor) - array_sum($shares)) as $key) {
            $shares[$key]++;
        }

        return $minor < 0 ? array_map(static fn (int $share): int => -$share, $shares) : $shares;
    }

    /**
     * Quotient and remainder of `$a * $b / $c`, also where the product is too large for an integer.
     *
     * @return array{int, int}
     */
    private static function divide(int $a, int $b, int $c): array
    {
        if ($b === 0 || $a <= intdiv(PHP_INT_MAX, $b)) {
            return [intdiv($a * $b, $c), $a * $b % $c];
        }
        [$quotient, $remainder] = self::divide($a, $b >> 1, $c);
        $remainder = 2 * $remainder + ($b & 1) * ($a % $c);

        return [2 * $quotient + ($b & 1) * intdiv($a, $c) + intdiv($remainder, $c), $remainder % $c];
    }
}
