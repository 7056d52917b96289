<?php

declare(strict_types=1);

namespace WooNooW\Index;

use WooNooW\Core\Claims;
use WooNooW\Core\Clock;
use WooNooW\Core\Day;
use WooNooW\Core\Job;
use WooNooW\Core\Jobs;
use WooNooW\Core\Limits;
use WooNooW\Core\Log;

/** Verifies the recent days once a night, and repairs what it finds. */
final readonly class NightlyCheck implements Job
{
    private const HOUR = 3;
    private const DAYS = 7;

    public function __construct(
        private OrderIndex $index,
        private Verifier $verifier,
        private ChangeFeed $changes,
        private Jobs $jobs,
        private Claims $claims,
    ) {
    }

    public function run(int $id): bool
    {
        $night = Clock::today(-self::HOUR);
        if (!$this->index->status()['ready'] || !$this->claims->claim('verify', $night)) {
            return false;
        }
        Limits::liftTime();
        // From the first of the month, so that the month's own totals are checked too.
        $drift = $this->verifier->verify(Day::month(Day::add($night, -self::DAYS)));
        if ($drift['orders'] === [] && $drift['tables'] === []) {
            return false;
        }
        Log::notice(
            sprintf(
                'The index had drifted, and is being repaired: %d orders, %d sums.',
                count($drift['orders']),
                count($drift['tables']),
            ),
        );
        if ($drift['tables'] !== []) {
            $this->index->rebuild();
        }
        foreach (array_chunk($drift['orders'], 2000) as $chunk) {
            $this->changes->mark(...$chunk);
        }
        $this->jobs->schedule('index');

        return false;
    }
}
