<?php

declare(strict_types=1);

namespace WooNooW\Index\Sales;

/** One number for each day and each month, from rows of sums in any grouping. Equal rows give equal numbers. */
final class Checksums
{
    private const PRIME = 2147483647;

    /** @var array<string, int> */
    private array $sums = [];

    /** @param list<int> $values */
    public function add(string $label, string $key, array $values, int $sign): void
    {
        $sum = $this->sums[$label] ?? 0;
        foreach (array_filter($values) as $index => $value) {
            $weight = (int) hexdec(hash('xxh32', "$index $key")) % (self::PRIME - 1) + 1;
            $sum = ($sum + $sign * ($value % self::PRIME) * $weight) % self::PRIME;
        }
        $this->sums[$label] = $sum;
    }

    /** @return list<string> The labels under which what was added and what was subtracted differ. */
    public function differences(): array
    {
        $labels = array_keys(array_filter($this->sums));
        sort($labels);

        return $labels;
    }
}
