<?php

declare(strict_types=1);

namespace WooNooW\Core;

use RuntimeException;

/** Another request held a lock for longer than this one would wait. */
final class Busy extends RuntimeException
{
}
