<?php

declare(strict_types=1);

namespace WooNooW\Analytics;

use Closure;
use WooNooW\Api\ApiError;
use WooNooW\Core\Clock;
use WooNooW\Core\Day;
use WooNooW\Index\Sales\Sums;

/** The days that a report covers, cut into the buckets of its chart. */
final readonly class Period
{
    private const MAX_BUCKETS = 1000;

    /** @param non-empty-list<array{date: string, date_start: string, date_end: string}> $buckets */
    private function __construct(
        public string $start,
        public string $end,
        public string $granularity,
        public array $buckets,
        public bool $allTime,
    ) {
    }

    /**
     * @param array<string, mixed> $input
     * @param Closure(): list<string> $extremes The first and last days with sales, for all time.
     */
    public static function fromInput(array $input, Closure $extremes): self
    {
        $today = Clock::today();
        $preset = isset($input['date_start']) || isset($input['date_end']) ? null : $input['period'] ?? '30';
        $known = $preset === 'all' ? [$today, ...$extremes()] : [$today];
        [$start, $end] = match ($preset) {
            null => [
                $input['date_start'] ?? throw ApiError::invalid(['date_start' => __('This is required.', 'woonoow')]),
                $input['date_end'] ?? $today,
            ],
            'all' => [min($known), max($known)],
            'today' => [$today, $today],
            'yesterday' => [Day::add($today, -1), Day::add($today, -1)],
            'this-month' => [Day::month($today), $today],
            'last-month' => [Day::month($today, -1), Day::add(Day::month($today), -1)],
            'this-year' => [substr($today, 0, 4) . '-01-01', $today],
            default => [Day::add($today, 1 - (int) $preset), $today],
        };
        if ($start > $end) {
            throw ApiError::invalid([
                isset($input['date_end']) ? 'date_end' : 'date_start' => __(
                    'The last day is before the first.',
                    'woonoow',
                ),
            ]);
        }
        foreach (isset($input['granularity']) ? [$input['granularity']] : ['day', 'week', 'month'] as $granularity) {
            $buckets = self::cut($start, $end, $granularity);
            if ($buckets !== null) {
                return new self($start, $end, $granularity, $buckets, $preset === 'all');
            }
        }
        throw ApiError::invalid([
            isset($input['granularity']) ? 'granularity' : 'date_start' => __(
                'This makes more than 1,000 steps. Choose a longer step or a shorter period.',
                'woonoow',
            ),
        ]);
    }

    /** The period to compare with. Its buckets are these, moved back, so that the two charts line up. */
    public function earlier(string $compare): ?self
    {
        if ($this->allTime || in_array($compare, ['none', 'false'], true)) {
            return null;
        }
        $days = $this->days();
        $back = $compare === 'year' ? Day::yearBefore(...) : static fn (string $day): string => Day::add($day, -$days);
        $buckets = [];
        $start = $first = $back($this->start);
        foreach ($this->buckets as $bucket) {
            $next = $back(Day::add($bucket['date_end'], 1));
            $buckets[] = ['date' => $start, 'date_start' => $start, 'date_end' => Day::add($next, -1)];
            $start = $next;
        }

        return new self($first, Day::add($start, -1), $this->granularity, $buckets, false);
    }

    public function days(): int
    {
        return Day::number($this->end) - Day::number($this->start) + 1;
    }

    /**
     * @param array<string, Sums> $byDay Rising, and within the period.
     * @param Closure(Sums): array<string, mixed> $series
     * @return list<array<string, mixed>> A row for every bucket, empty ones included.
     */
    public function chart(array $byDay, Closure $series): array
    {
        $sums = array_map(static fn (): Sums => new Sums(), $this->buckets);
        $index = 0;
        foreach ($byDay as $day => $daily) {
            while ($day > $this->buckets[$index]['date_end']) {
                $index++;
            }
            $sums[$index]->add($daily);
        }

        return array_map(static fn (array $bucket, Sums $sum): array => $bucket + $series($sum), $this->buckets, $sums);
    }

    public static function firstWeekday(): int
    {
        return absint(get_option('start_of_week')) % 7;
    }

    /** @return non-empty-list<array{date: string, date_start: string, date_end: string}>|null Null if there are too many. */
    private static function cut(string $start, string $end, string $granularity): ?array
    {
        $date = match ($granularity) {
            'month' => Day::month($start),
            'week' => Day::week($start, self::firstWeekday()),
            default => $start,
        };
        $buckets = [];
        do {
            $next = $granularity === 'month' ? Day::month($date, 1) : Day::add($date, $granularity === 'week' ? 7 : 1);
            $buckets[] = [
                'date' => $date,
                'date_start' => max($date, $start),
                'date_end' => $granularity === 'day' ? $date : min(Day::add($next, -1), $end),
            ];
            $date = $next;
        } while ($date <= $end && count($buckets) <= self::MAX_BUCKETS);

        return count($buckets) > self::MAX_BUCKETS ? null : $buckets;
    }
}
