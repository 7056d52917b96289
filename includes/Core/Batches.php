<?php

declare(strict_types=1);

namespace WooNooW\Core;

/** One action over many records, with a result for each. Whoever holds a batch's lock works on it: a job or a request. */
final readonly class Batches implements Job
{
    private const KEPT_FOR = WEEK_IN_SECONDS;

    public function __construct(
        private Container $container,
        private Database $db,
        private Locks $locks,
        private Jobs $jobs,
    ) {
    }

    /**
     * @param key-of<Features::BATCH_ACTIONS> $kind
     * @param list<int> $ids
     * @param array<string, mixed> $options
     */
    public function create(string $kind, array $ids, array $options): int
    {
        return $this->db->transaction(function () use ($kind, $ids, $options): int {
            $batch = $this->db->insert('INSERT INTO {woonoow_batches} (kind, user_id, options, created) VALUES (?)', [
                [$kind, get_current_user_id(), (string) wp_json_encode($options), Clock::now()],
            ]);
            $rows = array_map(
                static fn (int $position, int $id): array => [$batch, $position, $id],
                array_keys($ids),
                $ids,
            );
            foreach (array_chunk($rows, 2000) as $chunk) {
                $this->db->run('INSERT INTO {woonoow_batch_items} (batch_id, position, object_id) VALUES ?', [$chunk]);
            }

            return $batch;
        });
    }

    /**
     * Works for a moment, leaves the rest to a job, and reports. Null unless the batch is this user's.
     *
     * @return array<string, mixed>|null
     */
    public function advance(int $id, string $kind, int $offset = 0): ?array
    {
        $mine = 'SELECT id FROM {woonoow_batches} WHERE id = ? AND kind = ? AND user_id = ?';
        if ($this->db->value($mine, [$id, $kind, get_current_user_id()]) === null) {
            return null;
        }
        $this->work($id, 1.5);
        $counts = array_map(
            intval(...),
            $this->db->pairs('SELECT state, COUNT(*) FROM {woonoow_batch_items} WHERE batch_id = ? GROUP BY state', [
                $id,
            ]),
        );
        $done = ($counts['done'] ?? 0) + ($counts['failed'] ?? 0);
        if ($done < array_sum($counts)) {
            $this->jobs->schedule('batch', $id);
        }
        $results = $this->db->rows(
            'SELECT * FROM {woonoow_batch_items} WHERE batch_id = ? AND position >= ? AND position < ? ORDER BY position',
            [$id, $offset, $done],
        );

        return [
            'id' => $id,
            'total' => array_sum($counts),
            'done' => $done,
            'failed' => $counts['failed'] ?? 0,
            'finished' => $done === array_sum($counts),
            'results' => array_map(
                static fn (array $row): array => [
                    'id' => (int) $row['object_id'],
                    'label' => $row['label'] ?: (string) $row['object_id'],
                    'ok' => $row['state'] === 'done',
                    'message' => (string) $row['message'],
                ],
                $results,
            ),
        ];
    }

    /** With an ID, works on that batch. Without, restarts those whose job was lost and forgets old ones. */
    public function run(int $id): bool
    {
        if ($id > 0) {
            return $this->work($id, 15);
        }
        $old = $this->db->ids('SELECT id FROM {woonoow_batches} WHERE created < ?', [Clock::now(-self::KEPT_FOR)]);
        $this->db->run('DELETE FROM {woonoow_batch_items} WHERE batch_id IN (?)', [$old]);
        $this->db->run('DELETE FROM {woonoow_batches} WHERE id IN (?)', [$old]);
        foreach (
            $this->db->ids("SELECT DISTINCT batch_id FROM {woonoow_batch_items} WHERE state IN ('waiting', 'running')") as $batch
        ) {
            $this->jobs->schedule('batch', $batch);
        }

        return false;
    }

    /** @return bool Whether records are left that nobody is working on. */
    private function work(int $id, float $seconds): bool
    {
        $batch = $this->db->rows('SELECT * FROM {woonoow_batches} WHERE id = ?', [$id])[0] ?? null;
        $class = Features::BATCH_ACTIONS[$batch['kind'] ?? ''] ?? null;
        if ($batch === null || $class === null || !$this->container->get(Environment::class)->hasWooCommerce()) {
            return false;
        }
        $user = get_current_user_id();
        try {
            wp_set_current_user((int) $batch['user_id']);
            $options = (array) json_decode((string) $batch['options'], true);

            return $this->locks->hold(
                "batch:$id",
                fn (): bool => $this->applyAll($id, $this->container->get($class), $options, $seconds),
                0,
            );
        } catch (Busy) {
            // The holder may be a request that is never followed by another.
            $this->jobs->schedule('batch', $id, 5);

            return false;
        } finally {
            wp_set_current_user($user);
        }
    }

    /** @param array<string, mixed> $options */
    private function applyAll(int $id, BatchAction $action, array $options, float $seconds): bool
    {
        // A record that killed its worker is not tried again, or it would stop all that follow.
        $this->db->run(
            "UPDATE {woonoow_batch_items} SET state = 'failed', message = ? WHERE state = 'running' AND batch_id = ?",
            [__('The server stopped while working on this one. Check it.', 'woonoow'), $id],
        );
        $deadline = microtime(true) + $seconds;
        $next =
            "SELECT position, object_id FROM {woonoow_batch_items} WHERE state = 'waiting' AND batch_id = ? ORDER BY position LIMIT 1";
        $update =
            'UPDATE {woonoow_batch_items} SET state = ?, label = ?, message = ? WHERE batch_id = ? AND position = ?';
        while ($item = $this->db->rows($next, [$id])[0] ?? null) {
            if (microtime(true) > $deadline) {
                return true;
            }
            $this->db->run($update, ['running', '', '', $id, (int) $item['position']]);
            $result = $action->apply((int) $item['object_id'], $options);
            $this->db->run($update, [
                $result['ok'] ? 'done' : 'failed',
                mb_substr($result['label'], 0, 200),
                $result['message'],
                $id,
                (int) $item['position'],
            ]);
            Limits::releaseMemory();
        }

        return false;
    }
}
