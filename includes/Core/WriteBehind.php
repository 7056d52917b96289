<?php

declare(strict_types=1);

namespace WooNooW\Core;

use Generator;
use mysqli;
use wpdb;

/**
 * Lets the database write while PHP computes, which a long job would otherwise do in turns. Statements run in order,
 * on WordPress's own connection and so in its transaction. Under a database drop-in they simply run at the end.
 */
final class WriteBehind
{
    /** @var list<string> */
    private array $queue = [];
    private ?mysqli $busy = null;
    private ?DatabaseError $failure = null;

    public function __construct(private readonly Database $db, private readonly wpdb $wpdb)
    {
        // The connection takes one statement at a time, so any other query first waits for the one under way.
        add_filter('query', function (mixed $query): mixed {
            $this->settle();

            return $query;
        });
    }

    /** @param list<mixed> $values */
    public function add(string $sql, array $values): void
    {
        $this->queue[] = $this->db->bind($sql, $values);
    }

    /** @param list<mixed> $rows Bound as a list, some at a time. Without any, nothing is added. */
    public function addRows(string $sql, array $rows): void
    {
        foreach (array_chunk($rows, 2000) as $chunk) {
            $this->add($sql, [$chunk]);
        }
    }

    /**
     * Runs the queued statements while the caller works through the items.
     *
     * @template K
     * @template T
     * @param iterable<K, T> $items
     * @return Generator<K, T>
     */
    public function during(iterable $items): Generator
    {
        $connection =
            $this->wpdb::class === wpdb::class && function_exists('mysqli_poll') ? $this->wpdb->__get('dbh') : null;
        foreach ($items as $key => $item) {
            if ($connection instanceof mysqli && $this->queue !== []) {
                $this->advance($connection);
            }
            yield $key => $item;
        }
    }

    /** Runs what is left. */
    public function finish(): void
    {
        $this->settle();
        $this->raise();
        foreach (array_splice($this->queue, 0) as $statement) {
            $this->db->execute($statement);
        }
    }

    /** Forgets what an earlier, failed transaction left. */
    public function discard(): void
    {
        $this->queue = [];
        $this->failure = null;
    }

    private function advance(mysqli $connection): void
    {
        $ready = $failed = $rejected = [$connection];
        if ($this->busy !== null && mysqli_poll($ready, $failed, $rejected, 0) === 0) {
            return;
        }
        $this->settle();
        $this->raise();
        $statement = (string) apply_filters('query', array_shift($this->queue));
        if ($connection->query($statement, MYSQLI_ASYNC) === false) {
            throw new DatabaseError($connection->error, $connection->errno);
        }
        $this->busy = $connection;
    }

    /** Before any further write: a deadlock ends the transaction, and what followed it would be committed alone. */
    private function raise(): void
    {
        if ($this->failure !== null) {
            throw $this->failure;
        }
    }

    private function settle(): void
    {
        if ($this->busy?->reap_async_query() === false) {
            $this->failure ??= new DatabaseError($this->busy->error, $this->busy->errno);
        }
        $this->busy = null;
    }
}
