<?php

declare(strict_types=1);

namespace WooNooW\Index\Sales;

use WooNooW\Core\Day;

/** One customer's days of buying in one currency, and what they add to the totals. */
final readonly class Buyer
{
    /** @var list<string> The days with an order, rising. */
    private array $orderDays;
    private Sums $lifetime;

    /** @param array<string, Sums> $days Orders, gross and refunds by day. */
    public function __construct(public string $currency, public string $customer, public array $days)
    {
        $orderDays = array_keys(array_filter($days, static fn (Sums $day): bool => $day->orders > 0));
        sort($orderDays, SORT_STRING);
        $this->orderDays = $orderDays;
        $this->lifetime = Sums::of($days);
    }

    /**
     * @param list<array<string, string|null>> $rows Of the table of customers' days.
     * @return array<string, Buyer> By currency and customer, joined by a tab.
     */
    public static function fromRows(array $rows): array
    {
        $days = [];
        foreach ($rows as $row) {
            $days["{$row['currency']}\t{$row['customer']}"][(string) $row['day']] = new Sums(
                (int) $row['orders'],
                gross: (int) $row['gross'],
                refunds: (int) $row['refunds'],
            );
        }
        $buyers = [];
        foreach ($days as $key => $theirs) {
            $buyers[$key] = self::of($key, $theirs);
        }

        return $buyers;
    }

    /** @param array<string, Sums> $days */
    public static function of(string $key, array $days): self
    {
        [$currency, $customer] = explode("\t", $key, 2);

        return new self($currency, $customer, $days);
    }

    /**
     * Bands of 1, 2 and 5 times a power of ten suit any currency. Below ten units there is one.
     *
     * @return array{int, int} Where the band of a value starts and ends, in whole units.
     */
    public static function band(int $value): array
    {
        for (
            [$from, $to] = [0, 10];
            $to <= $value;
            [$from, $to] = [$to, ((string) $to)[0] === '2' ? intdiv($to * 5, 2) : $to * 2]
        ) {
            continue;
        }

        return [$from, $to];
    }

    /** @return list<int|string>|null Their row of the customers table. Null if they have no order. */
    public function row(): ?array
    {
        $sums = $this->lifetime;

        return $this->orderDays === []
            ? null
            : [
                $this->customer,
                $this->currency,
                $sums->orders,
                $sums->gross,
                $sums->gross - $sums->refunds,
                $this->orderDays[0],
                max($this->orderDays),
            ];
    }

    public function addTo(Ledger $ledger, int $sign, int $scale): void
    {
        if ($this->orderDays === []) {
            return;
        }
        $one = new Sums(1);
        $first = $this->orderDays[0];
        $cohort = substr($first, 0, 8) . '01';
        $spent = $this->lifetime->gross - $this->lifetime->refunds;
        $orders = $this->lifetime->orders;
        $ledger->add(Dimension::FirstOrder, $this->currency, $first, '', $one, $sign);
        $ledger->add(Dimension::LastOrder, $this->currency, max($this->orderDays), '', $one, $sign);
        $ledger->add(Dimension::Cohort, $this->currency, $first, $cohort, $one, $sign);
        $ledger->add(
            Dimension::Frequency,
            $this->currency,
            Ledger::TIMELESS,
            (string) $orders,
            new Sums(1, $orders, net: $spent),
            $sign,
        );
        $ledger->add(
            Dimension::Lifetime,
            $this->currency,
            Ledger::TIMELESS,
            (string) self::band(intdiv($spent, 10 ** $scale))[0],
            $one,
            $sign,
        );

        foreach (array_slice($this->orderDays, 1) as $index => $day) {
            $previous = $this->orderDays[$index];
            $newMonth = strncmp($day, $previous, 7) !== 0;
            $gap = min(7, Day::number($day) - Day::number($previous));
            $ledger->add(Dimension::Previous, $this->currency, $day, $previous, $one, $sign);
            $ledger->add(Dimension::Gap, $this->currency, $day, (string) $gap, new Sums(1, (int) $newMonth), $sign);
            if ($newMonth) {
                $ledger->add(Dimension::Cohort, $this->currency, $day, $cohort, $one, $sign);
            }
        }
    }
}
