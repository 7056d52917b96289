<?php

declare(strict_types=1);

namespace WooNooW\Orders\Store;

use Closure;
use WooNooW\Core\Clock;
use WooNooW\Core\Database;
use WooNooW\Core\Money;
use WooNooW\Core\Statuses;
use WooNooW\Core\Text;
use WooNooW\Index\Sales\Movement;
use WooNooW\Index\Sales\Recipe;
use WooNooW\Index\Sales\Sale;

/** Reads the sales facts of orders. */
final readonly class SaleReader
{
    /** What WooCommerce leaves of an email that it has erased. */
    private const ERASED = 'deleted@site.invalid';

    public function __construct(private Database $db)
    {
    }

    /**
     * @param array<int, OrderRecord> $orders
     * @return Closure(OrderRecord): ?Sale For any of these orders. It needs no further query.
     */
    public function prepare(array $orders): Closure
    {
        $recipe = Recipe::current();
        $guests = array_filter(
            $orders,
            static fn (OrderRecord $order): bool => !$order->row['customer_id'] && $order->billing['email'] !== '',
        );
        $emails = array_values(
            array_unique(array_map(static fn (OrderRecord $order): string => $order->billing['email'], $guests)),
        );
        $accounts =
            $emails === []
                ? []
                : $this->db->pairs(
                    'SELECT LOWER(user_email), ID FROM {users} WHERE user_email IN (?) ORDER BY ID DESC',
                    [$emails],
                );

        return function (OrderRecord $order) use ($recipe, $accounts): ?Sale {
            $ignored =
                in_array($order->status, Statuses::HIDDEN, true) || !self::isTime($order->row['date_created_gmt']);

            return $ignored ? null : $this->sale($order, $recipe, $accounts);
        };
    }

    /** @param array<int|string, string> $accounts IDs by email. */
    private function sale(OrderRecord $order, Recipe $recipe, array $accounts): Sale
    {
        $created = Clock::at($order->text('date_created_gmt'), $recipe->zone);
        // A filter can give WooCommerce more decimals than its setting has; those are cut.
        $factor = 10 ** max(0, $recipe->scale - $order->decimals);
        $parts = new SaleParts($order);
        $movements = [$this->movement($order, $created->format('Y-m-d'), $parts->left, $parts->unitsLeft, $factor, 1)];
        $refunds = $order->refunds;
        uasort(
            $refunds,
            static fn (OrderRecord $a, OrderRecord $b): int => $a->row['date_created_gmt'] <=>
                $b->row['date_created_gmt'],
        );
        foreach ($refunds as $refund) {
            $time = self::isTime($refund->row['date_created_gmt'])
                ? $refund->text('date_created_gmt')
                : $order->text('date_created_gmt');
            [$taken, $units] = $parts->refund($refund);
            $movements[] = $this->movement(
                $order,
                substr(Clock::local($time, $recipe->zone), 0, 10),
                $taken,
                $units,
                $factor,
                -1,
            );
        }
        $discounts = [];
        foreach ($order->linesOf('coupon') as $line) {
            $code = self::short(strtolower(Text::decode($line->name)));
            $discounts[$code] =
                ($discounts[$code] ?? 0) +
                $factor * Money::toMinor($line->meta['discount_amount'] ?? 0, $order->decimals);
        }
        $email = strtolower($order->billing['email']);
        $account = (int) $order->row['customer_id'] ?: (int) ($accounts[$email] ?? 0);
        $place = $order->shipping['country'] !== '' ? $order->shipping : $order->billing;

        return new Sale(
            strtoupper(trim($order->text('currency'))),
            $order->status,
            $recipe->counts($order->status),
            (int) $created->format('w'),
            (int) $created->format('G'),
            $this->processingSeconds($order),
            $order->text('payment_method'),
            self::short(Text::fromHtml(array_values($order->linesOf('shipping'))[0]->name ?? '')),
            self::short("{$place['country']}|{$place['state']}"),
            match (true) {
                $account > 0 => "#$account",
                !str_contains($email, '@') || $email === self::ERASED => null,
                default => self::short($email),
            },
            $discounts,
            $movements,
        );
    }

    /**
     * @param array<int|string, int> $parts
     * @param array<int, int> $units
     */
    private function movement(
        OrderRecord $order,
        string $day,
        array $parts,
        array $units,
        int $factor,
        int $sign,
    ): Movement {
        $factor *= $sign;
        $goods = [];
        $taxes = [];
        foreach (array_keys($parts + $units) as $part) {
            if (is_int($part)) {
                $line = $order->lines[$part];
                $key =
                    $line->productId() > 0
                        ? "{$line->productId()}:{$line->variationId()}"
                        : '0:0:' . self::short(Text::decode($line->name));
                $goods[$key] = [
                    ($goods[$key][0] ?? 0) + $sign * ($units[$part] ?? 0),
                    ($goods[$key][1] ?? 0) + $factor * ($parts[$part] ?? 0),
                ];
            } elseif (str_starts_with($part, 'tax:')) {
                $taxes[$this->rate($order, (int) substr($part, 4))] = $factor * $parts[$part];
            }
        }

        return new Movement(
            $day,
            $factor * array_sum($parts),
            $factor * ($parts[SaleParts::SHIPPING] ?? 0),
            $factor * ($parts[SaleParts::FEES] ?? 0),
            $goods,
            $taxes,
        );
    }

    /** With the percentage and label that the order has, so that editing or deleting a rate changes no past report. */
    private function rate(OrderRecord $order, int $id): string
    {
        foreach ($order->linesOf('tax') as $line) {
            if ((int) ($line->meta['rate_id'] ?? 0) === $id) {
                return self::short("$id|{$line->ratePercent()}|{$line->rateLabel()}");
            }
        }

        return "$id||";
    }

    private function processingSeconds(OrderRecord $order): ?int
    {
        $from = self::isTime($order->row['date_paid_gmt'])
            ? $order->row['date_paid_gmt']
            : $order->row['date_created_gmt'];
        $until = $order->row['date_completed_gmt'];

        return self::isTime($until) ? max(0, Clock::seconds((string) $until) - Clock::seconds((string) $from)) : null;
    }

    /** Imports leave nulls and zero dates. */
    private static function isTime(?string $stored): bool
    {
        return $stored !== null && $stored >= '1000';
    }

    private static function short(string $text): string
    {
        return mb_substr($text, 0, 100);
    }
}
