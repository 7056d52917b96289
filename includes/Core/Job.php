<?php

declare(strict_types=1);

namespace WooNooW\Core;

/** Background work. It may run twice, or twice at once. */
interface Job
{
    /**
     * @param int $id The row to work on, or 0.
     * @return bool Whether work is left, for another run straight after.
     */
    public function run(int $id): bool;
}
