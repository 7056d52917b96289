<?php

declare(strict_types=1);

namespace WooNooW\Index;

use WooNooW\Core\Database;
use WooNooW\Core\Job;
use WooNooW\Core\Jobs;

/** Finds orders that changed without a hook, by SQL or while the plugin's files were away, and marks them. */
final readonly class Sweep implements Job
{
    private const ORDERS_PER_RUN = 100000;

    public function __construct(
        private Database $db,
        private Jobs $jobs,
        private IndexState $state,
        private OrderSource $source,
        private ChangeFeed $changes,
    ) {
    }

    /** @param int $id The order to go on after. */
    public function run(int $id): bool
    {
        if (!$this->state->read()['ready']) {
            return false;
        }
        $last = $this->db->value(
            'SELECT order_id FROM {woonoow_orders} WHERE order_id > ? ORDER BY order_id LIMIT ?, 1',
            [$id, self::ORDERS_PER_RUN],
        );
        $drifted = $this->source->drifted($id, $last === null ? PHP_INT_MAX : (int) $last);
        foreach (array_chunk($drifted, 2000) as $chunk) {
            $this->changes->mark(...$chunk);
            $this->jobs->schedule('index');
        }
        if ($last !== null) {
            $this->jobs->schedule('sweep', (int) $last);
        }

        return false;
    }
}
