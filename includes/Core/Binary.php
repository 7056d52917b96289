<?php

declare(strict_types=1);

namespace WooNooW\Core;

/** Bytes for a query. They travel as hex, which no character set can alter. */
final readonly class Binary
{
    public function __construct(public string $bytes)
    {
    }
}
