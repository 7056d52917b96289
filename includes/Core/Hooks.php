<?php

declare(strict_types=1);

namespace WooNooW\Core;

/** A class that attaches itself to WordPress's hooks. */
interface Hooks
{
    public function register(): void;
}
