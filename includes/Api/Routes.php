<?php

declare(strict_types=1);

namespace WooNooW\Api;

/** A feature's routes. Declaring them calls nothing of WordPress. */
interface Routes
{
    /** @return list<Route> */
    public static function all(): array;
}
