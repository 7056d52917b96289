<?php

declare(strict_types=1);

namespace WooNooW\Core;

use RuntimeException;

/** Its code is MySQL's error number. */
final class DatabaseError extends RuntimeException
{
    /** Missing, lacking a column, or corrupt. */
    public function isBrokenTable(): bool
    {
        return in_array($this->getCode(), [1054, 1136, 1146, 1712, 1812, 1877, 1932], true);
    }
}
