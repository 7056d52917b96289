<?php

declare(strict_types=1);

namespace WooNooW\Core;

use RuntimeException;

final class DatabaseError extends RuntimeException
{
}
