<?php

// Constants that WordPress defines as it starts, which the stubs leave out. Only PHPStan reads this.

declare(strict_types=1);

define('HOUR_IN_SECONDS', 3600);
define('DAY_IN_SECONDS', 86400);
define('WEEK_IN_SECONDS', 604800);
