<?php

declare(strict_types=1);

namespace WooNooW\Orders\Read;

use WooNooW\Core\Clock;
use WooNooW\Core\Money;
use WooNooW\Core\Text;
use WooNooW\Orders\Store\Line;
use WooNooW\Orders\Store\OrderRecord;
use WooNooW\Orders\Store\OrderStore;

/** Orders as a list shows them, and the fields that every deeper view starts from. */
final class OrderSummaries
{
    /** @var array<string, string>|null */
    private ?array $labels = null;

    public function __construct(private readonly OrderStore $store, private readonly OrderExtras $extras)
    {
    }

    /**
     * @param list<int> $ids
     * @return list<array<string, mixed>>
     */
    public function list(array $ids): array
    {
        $orders = $this->store->load($ids);
        $numbers = $this->extras->numbers($orders);

        return array_values(
            array_map(
                fn (OrderRecord $order): array => $this->of($order, $numbers[$order->id]) + [
                    'items' => array_values(
                        array_map(
                            static fn (Line $line): array => [
                                'id' => $line->id,
                                'name' => Text::decode($line->name),
                                'qty' => $line->qty(),
                            ],
                            $order->linesOf('line_item'),
                        ),
                    ),
                ],
                $orders,
            ),
        );
    }

    /** @return array<string, mixed> */
    public function of(OrderRecord $order, string $number): array
    {
        return [
            'id' => $order->id,
            'number' => $number,
            'status' => $order->status,
            'status_label' => $this->statusLabel($order->status),
            'currency' => $order->text('currency'),
            'version' => $order->version(),
            'date_created' => Clock::iso($order->row['date_created_gmt']),
            'date_paid' => Clock::iso($order->row['date_paid_gmt']),
            'date_completed' => Clock::iso($order->row['date_completed_gmt']),
            'created_via' => $order->text('created_via'),
            'customer_id' => (int) $order->row['customer_id'],
            'customer_note' => $order->text('customer_note'),
            'billing' => $order->billing,
            'shipping' => $order->shipping,
            'payment_method' => $order->text('payment_method'),
            'payment_method_title' => Text::fromHtml($order->text('payment_method_title')),
            'transaction_id' => $order->text('transaction_id'),
            'shipping_method_title' => Text::fromHtml(implode(', ', array_column($order->linesOf('shipping'), 'name'))),
            'totals' => array_map($order->money(...), $this->totals($order)),
        ];
    }

    public function statusLabel(string $status): string
    {
        $this->labels ??= $this->extras->statuses() + ['trash' => _x('Trash', 'Order status', 'woonoow')];

        return $this->labels[$status] ?? Text::humanize($status);
    }

    /** @return array<string, int> */
    private function totals(OrderRecord $order): array
    {
        $decimals = $order->decimals;
        // WooCommerce sums rounded lines, unless it is set to round at the subtotal.
        $places = get_option('woocommerce_tax_round_at_subtotal') === 'yes' ? $decimals + 4 : $decimals;
        $sum = static fn (string $type, string $key): int => Money::toMinor(
            Money::format(
                array_sum(
                    array_map(
                        static fn (Line $line): int => Money::toMinor($line->meta[$key] ?? 0, $places),
                        $order->linesOf($type),
                    ),
                ),
                $places,
            ),
            $decimals,
        );

        return [
            'subtotal' => $sum('line_item', '_line_subtotal'),
            'discount' => $order->minor('discount_total_amount'),
            'fees' => $sum('fee', '_line_total'),
            'shipping' => $order->minor('shipping_total_amount'),
            'tax' => $order->tax(),
            'total' => $order->minor('total_amount'),
            'refunded' => $order->refunded(),
        ];
    }
}
