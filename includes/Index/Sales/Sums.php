<?php

declare(strict_types=1);

namespace WooNooW\Index\Sales;

/** The numbers of one row of the totals. Money is in units of the recipe's scale, and sold units in thousandths. */
final class Sums
{
    public const COLUMNS = ['orders', 'units', 'gross', 'refunds', 'net', 'tax', 'shipping', 'extra'];

    public function __construct(
        public int $orders = 0,
        public int $units = 0,
        public int $gross = 0,
        public int $refunds = 0,
        public int $net = 0,
        public int $tax = 0,
        public int $shipping = 0,
        public int $extra = 0,
    ) {
    }

    /** @param iterable<Sums> $parts */
    public static function of(iterable $parts): self
    {
        $sums = new self();
        foreach ($parts as $part) {
            $sums->add($part);
        }

        return $sums;
    }

    /** @param array<string, string|null> $row */
    public static function fromRow(array $row): self
    {
        return new self(
            (int) $row['orders'],
            (int) $row['units'],
            (int) $row['gross'],
            (int) $row['refunds'],
            (int) $row['net'],
            (int) $row['tax'],
            (int) $row['shipping'],
            (int) $row['extra'],
        );
    }

    public function add(self $other, int $sign = 1): void
    {
        $this->orders += $sign * $other->orders;
        $this->units += $sign * $other->units;
        $this->gross += $sign * $other->gross;
        $this->refunds += $sign * $other->refunds;
        $this->net += $sign * $other->net;
        $this->tax += $sign * $other->tax;
        $this->shipping += $sign * $other->shipping;
        $this->extra += $sign * $other->extra;
    }

    /** @return non-empty-list<int> In the order of COLUMNS. */
    public function values(): array
    {
        return [
            $this->orders,
            $this->units,
            $this->gross,
            $this->refunds,
            $this->net,
            $this->tax,
            $this->shipping,
            $this->extra,
        ];
    }
}
