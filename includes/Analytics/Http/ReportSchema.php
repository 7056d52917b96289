<?php

declare(strict_types=1);

namespace WooNooW\Analytics\Http;

use WooNooW\Api\Schema as S;
use WooNooW\Index\IndexRoutes;

/** What all reports take and return. */
final class ReportSchema
{
    public const PERIODS = ['today', 'yesterday', '7', '14', '30', 'this-month', 'last-month', 'this-year', 'all'];

    /**
     * @param array<string, array<string, mixed>> $own
     * @return array<string, mixed>
     */
    public static function input(array $own = [], ?string $title = 'ReportQuery'): array
    {
        return S::object(
            [
                'period?' => S::describe('Used when there is no date_start. Default: 30.', S::enum(self::PERIODS)),
                'date_start?' => S::day(),
                'date_end?' => S::describe('Included. Default: today.', S::day()),
                'granularity?' => S::describe(
                    'Default: the finest that gives at most 1,000 buckets.',
                    S::enum(['day', 'week', 'month']),
                ),
                'compare?' => S::describe(
                    'Default: previous. true means previous, false means none.',
                    S::enum(['previous', 'year', 'none', 'true', 'false']),
                ),
                'currency?' => ['pattern' => '^[A-Za-z0-9]{2,10}$'] + S::string(),
                'limit?' => S::describe('Rows of each ranked breakdown.', S::integer(1, 10000)),
            ] + $own,
            $title,
        );
    }

    /**
     * @param array<string, array<string, mixed>> $figures Of the period.
     * @param array<string, array<string, mixed>> $series
     * @param array<string, array<string, mixed>> $breakdowns
     * @param array<string, array<string, mixed>> $storeFigures Of the whole store, so never compared.
     * @return array<string, mixed>
     */
    public static function report(
        string $name,
        array $figures,
        array $series,
        array $breakdowns,
        array $storeFigures = [],
    ): array {
        $range = ['date_start' => S::day(), 'date_end' => S::day()];
        $chart = S::list(self::bucket($series, "{$name}Bucket"));

        return S::object(
            [
                'period' => S::object($range + ['granularity' => S::enum(['day', 'week', 'month'])], 'ReportPeriod'),
                'currency' => S::string(),
                'currencies' => S::describe("Those that orders have, and the store's.", S::list(S::string())),
                'counted_statuses' => S::describe('For links to the orders behind a figure.', S::list(S::string())),
                'index' => S::describe('Until it is ready, the figures are incomplete.', IndexRoutes::status()),
                'overview' => S::object($figures + $storeFigures, "{$name}Figures"),
                'chart_data' => $chart,
                'comparison' => S::nullable(
                    S::object(
                        $range + [
                            'overview' => S::object($figures),
                            'change' => S::describe(
                                'Percent; null where the earlier value is zero or unknown.',
                                S::object(array_fill_keys(array_keys($figures), S::nullable(S::number()))),
                            ),
                            'chart_data' => S::describe('One row for each row of the period, shifted back.', $chart),
                        ],
                    ),
                ),
                'row_counts' => S::describe(
                    'How many rows each ranked breakdown has before the limit.',
                    S::map(S::integer()),
                ),
            ] + $breakdowns,
            "{$name}Report",
        );
    }

    /**
     * @param array<string, array<string, mixed>> $series
     * @return array<string, mixed>
     */
    public static function bucket(array $series, ?string $title = null): array
    {
        return S::object(
            [
                'date' => S::describe("The step's first day, also if that is before the period.", S::day()),
                'date_start' => S::day(),
                'date_end' => S::day(),
            ] + $series,
            $title,
        );
    }

    /**
     * @param array<string, array<string, mixed>> $columns
     * @return array<string, mixed>
     */
    public static function rows(string $title, array $columns): array
    {
        return S::list(S::object($columns, $title));
    }

    /** @return array<string, array<string, mixed>> */
    public static function money(string ...$names): array
    {
        return array_fill_keys($names, S::money());
    }

    /** @return array<string, array<string, mixed>> */
    public static function counts(string ...$names): array
    {
        return array_fill_keys($names, S::integer());
    }

    /** @return array<string, array<string, mixed>> Numbers that are null where there is nothing to divide by. */
    public static function ratios(string ...$names): array
    {
        return array_fill_keys($names, S::nullable(S::number()));
    }
}
