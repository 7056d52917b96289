<?php

declare(strict_types=1);

namespace WooNooW\Core;

/** What a batch does to each of its records. */
interface BatchAction
{
    /**
     * Runs as the user who started the batch.
     *
     * @param array<string, mixed> $options
     * @return array{label: string, ok: bool, message: string}
     */
    public function apply(int $id, array $options): array;
}
