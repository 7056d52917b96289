<?php

declare(strict_types=1);

namespace WooNooW\Orders\Write;

use WooNooW\Compat\Gateways;
use WooNooW\Compat\PaymentChannels;
use WooNooW\Core\Clock;
use WooNooW\Core\Money;
use WooNooW\Core\Shop;
use WooNooW\Core\Text;
use WooNooW\Orders\Read\ChangeLabels;
use WooNooW\Orders\Store\Line;
use WooNooW\Orders\Store\MetaKeys;
use WooNooW\Orders\Store\OrderRecord;

/**
 * What differs between two states of an order, in words. The status is left to WooCommerce's own note.
 *
 * @phpstan-type Change array{field: string, name: string, from: string, to: string}
 */
final readonly class OrderDiff
{
    public function __construct(private Shop $shop)
    {
    }

    /** @return list<Change> */
    public function between(OrderRecord $before, OrderRecord $after): array
    {
        $old = $this->fields($before);
        $new = $this->fields($after);
        $changes = [];
        foreach (array_keys($new + $old) as $field) {
            if (($old[$field] ?? '') !== ($new[$field] ?? '')) {
                $line = (int) explode('.', "$field.")[1];
                $name = Text::decode($after->lines[$line]->name ?? ($before->lines[$line]->name ?? ''));
                $changes[] = [
                    'field' => $field,
                    'name' => $name,
                    'from' => $old[$field] ?? '',
                    'to' => $new[$field] ?? '',
                ];
            }
        }

        return $changes;
    }

    /** @param list<Change> $changes */
    public static function describe(array $changes): string
    {
        return implode(
            "\n",
            array_map(
                static fn (array $change): string => ChangeLabels::of($change['field'], $change['name']) .
                    ': ' .
                    ($change['from'] === '' ? '–' : $change['from']) .
                    ' → ' .
                    ($change['to'] === '' ? '–' : $change['to']),
                $changes,
            ),
        );
    }

    /** @return array<string, string> */
    private function fields(OrderRecord $order): array
    {
        $price = fn (string $amount): string => $this->shop->price(
            Money::round($amount, $order->decimals),
            $order->text('currency'),
        );
        $fields = [];
        foreach (['billing' => $order->billing, 'shipping' => $order->shipping] as $type => $address) {
            foreach ($address as $key => $value) {
                $fields["$type.$key"] = $value;
            }
        }
        foreach ($order->linesOf('line_item') as $line) {
            $gross =
                (float) ($line->meta['_line_subtotal'] ?? 0) +
                ($order->row['prices_include_tax'] ? (float) ($line->meta['_line_subtotal_tax'] ?? 0) : 0);
            $fields["line_item.$line->id"] = $line->qty() . ' × ' . $price((string) ($gross / ($line->qty() ?: 1)));
        }
        foreach ($order->linesOf('fee') as $line) {
            $fields["fee.$line->id"] = $price($order->money($line->total($order->decimals)));
        }
        $shipping = array_map(
            static fn (Line $line): string => Text::fromHtml($line->name) .
                ' ' .
                $price($order->money($line->total($order->decimals))),
            $order->linesOf('shipping'),
        );
        $account = (int) $order->row['customer_id'];
        $channel = $order->firstMeta(MetaKeys::CHANNEL);

        return $fields + [
            'shipping_method' => implode(', ', $shipping),
            'coupons' => Text::decode(implode(', ', array_column($order->linesOf('coupon'), 'name'))),
            'customer' => $account > 0 ? get_userdata($account)->user_email ?? "#$account" : '',
            'customer_note' => str_replace("\r", '', $order->text('customer_note')),
            'payment_method' => Text::fromHtml($order->text('payment_method_title')),
            'payment_channel' => $channel === null ? '' : $this->channelTitle($order, $channel),
            'transaction_id' => $order->text('transaction_id'),
            'date_created' =>
                $order->row['date_created_gmt'] === null
                    ? ''
                    : substr(Clock::local($order->text('date_created_gmt'), wp_timezone()), 0, 16),
            'total' => $price($order->money($order->minor('total_amount'))),
        ];
    }

    private function channelTitle(OrderRecord $order, string $channel): string
    {
        $gateway = Gateways::enabled()[$order->text('payment_method')] ?? null;

        return ($gateway === null ? null : (new PaymentChannels())->find($gateway, $channel))['title'] ?? $channel;
    }
}
