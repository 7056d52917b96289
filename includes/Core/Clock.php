<?php

declare(strict_types=1);

namespace WooNooW\Core;

use DateTimeImmutable;
use DateTimeZone;

/** Times are UTC; days are the store's days. */
final class Clock
{
    private const SQL = 'Y-m-d H:i:s';

    /** For a DATETIME column. */
    public static function now(int $offsetSeconds = 0): string
    {
        return gmdate(self::SQL, time() + $offsetSeconds);
    }

    /** The store's day now, or so many hours from now. */
    public static function today(int $offsetHours = 0): string
    {
        return substr(self::local(self::now($offsetHours * 3600), wp_timezone()), 0, 10);
    }

    /** @return ($utc is null ? null : string) */
    public static function iso(?string $utc): ?string
    {
        return $utc === null ? null : strtr($utc, ' ', 'T') . 'Z';
    }

    /** The first moment of a store day, or of the day so many after it, in UTC. */
    public static function dayStart(string $day, int $daysLater = 0): string
    {
        $date = Day::add($day, $daysLater);

        return (new DateTimeImmutable("$date 00:00", wp_timezone()))
            ->setTimezone(new DateTimeZone('UTC'))
            ->format(self::SQL);
    }

    /** A UTC time as the store's clock shows it. */
    public static function local(string $utc, DateTimeZone $zone): string
    {
        return self::at($utc, $zone)->format(self::SQL);
    }

    public static function at(string $utc, DateTimeZone $zone): DateTimeImmutable
    {
        static $epoch = new DateTimeImmutable('@0');

        return $epoch->setTimestamp(self::seconds($utc))->setTimezone($zone);
    }

    /** Since 1970. Several times as fast as PHP's date parser. */
    public static function seconds(string $utc): int
    {
        return Day::number($utc) * 86400 +
            (int) substr($utc, 11, 2) * 3600 +
            (int) substr($utc, 14, 2) * 60 +
            (int) substr($utc, 17, 2);
    }
}
