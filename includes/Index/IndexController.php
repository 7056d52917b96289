<?php

declare(strict_types=1);

namespace WooNooW\Index;

use WooNooW\Core\Busy;
use WooNooW\Core\DatabaseError;

final readonly class IndexController
{
    public function __construct(private OrderIndex $index)
    {
    }

    /**
     * The screen that shows the progress asks again and again, so the build moves on even where cron is dead.
     *
     * @return array<string, mixed>
     */
    public function show(): array
    {
        try {
            if (!$this->index->catchUp()) {
                $this->index->step(0, OrderIndex::SHORT_BATCH);
            }
        } catch (Busy) {
            // A job is at it.
        } catch (DatabaseError $error) {
            $this->index->discard($error);
        }

        return $this->index->status();
    }

    /** @return array<string, mixed> */
    public function rebuild(): array
    {
        $this->index->rebuild();

        return $this->index->status();
    }
}
