<?php

declare(strict_types=1);

namespace WooNooW\Core;

/** Arithmetic on calendar days, `YYYY-MM-DD`, which knows no time zone and no clock change. */
final class Day
{
    private const SECONDS = 86400;

    /** Days since 1 January 1970. */
    public static function number(string $day): int
    {
        return (int) floor(
            (int) gmmktime(0, 0, 0, (int) substr($day, 5, 2), (int) substr($day, 8, 2), (int) $day) / self::SECONDS,
        );
    }

    public static function ofNumber(int $number): string
    {
        return gmdate('Y-m-d', $number * self::SECONDS);
    }

    public static function add(string $day, int $days): string
    {
        return self::ofNumber(self::number($day) + $days);
    }

    /** The first of the day's month, or of one so many later. */
    public static function month(string $day, int $later = 0): string
    {
        return gmdate('Y-m-d', (int) gmmktime(0, 0, 0, (int) substr($day, 5, 2) + $later, 1, (int) $day));
    }

    /** @param int $firstWeekday 0 is Sunday. */
    public static function week(string $day, int $firstWeekday): string
    {
        // Day 0 was a Thursday.
        return self::add($day, -((((self::number($day) + 4 - $firstWeekday) % 7) + 7) % 7));
    }

    /** 29 February becomes 1 March. */
    public static function yearBefore(string $day): string
    {
        return gmdate(
            'Y-m-d',
            (int) gmmktime(0, 0, 0, (int) substr($day, 5, 2), (int) substr($day, 8, 2), (int) $day - 1),
        );
    }
}
