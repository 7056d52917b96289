<?php

declare(strict_types=1);

namespace WooNooW\Index;

use WooNooW\Core\Busy;
use WooNooW\Core\Database;
use WooNooW\Core\DatabaseError;
use WooNooW\Core\Job;
use WooNooW\Core\Jobs;
use WooNooW\Core\Limits;
use WooNooW\Core\Locks;
use WooNooW\Core\Log;

/** Keeps the derived tables current: a pass over all orders to build them, then the marks that saves leave. */
final readonly class OrderIndex implements Job
{
    private const BATCH = 2500;
    /** For a request that someone is waiting on. */
    public const SHORT_BATCH = 500;
    /** As many marks as a read will wait for. */
    private const READ_BATCH = 200;
    private const READ_SECONDS = 1;
    private const JOB_SECONDS = 15;

    public function __construct(
        private Database $db,
        private Locks $locks,
        private Jobs $jobs,
        private IndexState $state,
        private IndexTables $tables,
        private IndexWriter $writer,
        private OrderSource $source,
        private ChangeFeed $changes,
    ) {
    }

    /** Takes in recent changes, and tells whether the tables can now answer for the orders. */
    public function catchUp(): bool
    {
        $ready = $this->state->read()['ready'];
        if (!$ready || $this->db->inSnapshot()) {
            return $ready;
        }
        try {
            $pending = $this->changes->count(self::READ_BATCH + 1);
            if ($pending > 0 && $pending <= self::READ_BATCH) {
                $this->locks->hold('index', fn () => $this->state->read()['ready'] && $this->drain(self::READ_BATCH), 2);
            }

            return $pending <= self::READ_BATCH;
        } catch (Busy) {
            return false;
        }
    }

    /**
     * For a reader that has nothing else to read from: works for a moment on whatever is due.
     *
     * @return array{ready: bool, pending: int, progress: float|int} Not ready while a backlog is left, either.
     */
    public function freshen(): array
    {
        if ($this->catchUp()) {
            return ['ready' => true, 'pending' => 0, 'progress' => 1];
        }
        $behind = $this->work(self::READ_SECONDS, 1, self::SHORT_BATCH);
        if ($behind) {
            $this->jobs->schedule('index');
        }
        $status = $this->status();

        return $behind && $status['ready'] && $status['pending'] > 0
            ? [
                    'ready' => false,
                    'progress' => round(
                        min(0.99, max(0, 1 - $status['pending'] / max(1, $this->state->read()['total']))),
                        3,
                    ),
                ] + $status
            : $status;
    }

    /** For a reader that found the tables broken or gone. */
    public function discard(DatabaseError $cause): void
    {
        Log::error('The order index could not be read, and will be built again.', $cause);
        $this->state->discard();
        $this->jobs->schedule('index');
    }

    /** Drops what there is. The job builds it again. */
    public function rebuild(): void
    {
        $this->locks->hold('index', $this->startOver(...));
        $this->jobs->schedule('index');
    }

    /**
     * Another plugin can change every order's number without saving one. A look at the oldest and the newest order
     * notices that, and starts a pass.
     */
    public function numbersAreCurrent(): bool
    {
        $stored = $this->db->pairs('
            (SELECT order_id, number FROM {woonoow_orders} ORDER BY order_id LIMIT 1)
            UNION (SELECT order_id, number FROM {woonoow_orders} ORDER BY order_id DESC LIMIT 1)');
        $live = $this->source->numbers(array_map(intval(...), array_keys($stored)));
        $sample = implode(' ', $live);
        if (array_diff_assoc($live, $stored) === [] || $this->state->read()['sample'] === $sample) {
            return true;
        }
        $this->state->write(['sample' => $sample]);
        $this->jobs->schedule('index');

        return false;
    }

    /** @return array{ready: bool, pending: int, progress: float|int} */
    public function status(): array
    {
        $state = $this->state->read();
        $ready = $state['ready'];

        return [
            'ready' => $ready,
            'pending' => $state['current'] ? $this->changes->count() : 0,
            'progress' => $ready ? 1 : round(min(0.99, $state['done'] / max(1, (int) $state['total'])), 3),
        ];
    }

    /**
     * Does one batch of whatever is due.
     *
     * @return bool Whether there may be more.
     * @throws Busy
     */
    public function step(int $waitSeconds = 20, int $size = self::BATCH): bool
    {
        return $this->locks->hold(
            'index',
            function () use ($size): bool {
                if (!$this->state->read()['current']) {
                    $this->startOver();
                }
                $more = $this->state->read()['ready'] ? $this->drain($size) : $this->advancePass($size);
                Limits::releaseMemory();

                return $more;
            },
            $waitSeconds,
        );
    }

    public function run(int $id): bool
    {
        return $this->work(self::JOB_SECONDS, 20, self::BATCH);
    }

    /** @return bool Whether work may be left. */
    private function work(float $seconds, int $waitSeconds, int $size): bool
    {
        $deadline = microtime(true) + $seconds;
        try {
            while ($this->step($waitSeconds, $size)) {
                if (microtime(true) > $deadline) {
                    return true;
                }
            }

            return false;
        } catch (Busy) {
            return true;
        }
    }

    private function startOver(): void
    {
        $this->state->discard();
        $this->tables->recreate();
        $this->state->write([]);
    }

    /** @return bool Whether the limit was reached. */
    private function drain(int $limit): bool
    {
        $marks = $this->changes->take($limit);
        if ($marks !== []) {
            $this->writer->sync(array_keys($marks), static fn () => null);
            // Outside the transaction, which would otherwise make a checkout's new mark wait.
            $this->changes->clear($marks);
        }

        return count($marks) === $limit;
    }

    private function advancePass(int $size): bool
    {
        $state = $this->state->read();
        $batch = $this->source->batchAfter($state['cursor'], $size);
        $next =
            [
                'ready' => count($batch) < $size,
                'cursor' => max([$state['cursor'], ...$batch]),
                'done' => $state['done'] + count($batch),
                'total' => $state['total'] ?? $this->source->count(),
            ] + $state;
        $this->writer->sync($batch, fn () => $this->state->write($next));

        return true;
    }
}
