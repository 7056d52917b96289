<?php

declare(strict_types=1);

namespace WooNooW\Tests;

use PHPUnit\Framework\Attributes\TestWith;
use PHPUnit\Framework\TestCase;
use WooNooW\Core\Money;

final class MoneyTest extends TestCase
{
    #[TestWith(['1.005', 2, '1.01'])]
    #[TestWith([1.005, 2, '1.01'])]
    #[TestWith(['-1.005', 2, '-1.01'])]
    #[TestWith(['-0.004', 2, '0.00'])]
    #[TestWith(['8.33333333', 2, '8.33'])]
    #[TestWith(['.5', 0, '1'])]
    #[TestWith(['1.0E-2', 3, '0.010'])]
    #[TestWith(['90071992547409.93', 2, '90071992547409.93'])]
    #[TestWith(['', 2, '0.00'])]
    #[TestWith([null, 2, '0.00'])]
    public function testRoundsHalfAwayFromZero($amount, int $decimals, string $expected): void
    {
        $this->assertSame($expected, Money::round($amount, $decimals));
    }

    public function testGivesLeftoverUnitsToTheLargestRemainders(): void
    {
        $this->assertSame(['a' => 34, 'b' => 33, 'c' => 33], Money::allocate(100, ['a' => 1, 'b' => 1, 'c' => 1]));
        $this->assertSame([-1, -4], Money::allocate(-5, [28, 72]));
        $this->assertSame([60, -10], Money::allocate(50, [120, -20]));
        $this->assertSame([7, 0], Money::allocate(7, [0, 0]));
    }

    public function testSharesAddUpAndStayWithinOneUnitOfExact(): void
    {
        mt_srand(7);
        for ($round = 0; $round < 2000; $round++) {
            $scale = 10 ** mt_rand(1, 13);
            $weights = array_map(static fn (): int => mt_rand(-intdiv($scale, 10), $scale), range(0, mt_rand(0, 5)));
            $amount = mt_rand(-$scale, $scale);
            if (array_sum($weights) === 0) {
                continue;
            }
            $shares = Money::allocate($amount, $weights);

            $this->assertSame($amount, array_sum($shares));
            foreach ($weights as $key => $weight) {
                $this->assertEqualsWithDelta($amount * ($weight / array_sum($weights)), $shares[$key], 1.05);
            }
        }
    }

    public function testAShareIsExactWhereTheProductOverflows(): void
    {
        $this->assertSame(333333333333333, Money::share(999999999999999, 1000000007, 3000000021));
        $this->assertSame(-3, Money::share(-5, 1, 2));
    }
}
