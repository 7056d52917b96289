<?php

declare(strict_types=1);

namespace WooNooW\Orders\Write;

use WC_Order;
use WC_Order_Refund;
use WC_Payment_Gateway;
use WooNooW\Api\ApiError;
use WooNooW\Compat\TemporaryFilters;
use WooNooW\Core\Text;
use WooNooW\Orders\Store\OrderRecord;
use WooNooW\Orders\Store\OrderStore;

/** Refunds through WooCommerce, one at a time for each order. */
final readonly class Refunds
{
    public function __construct(private WooOrders $orders, private OrderStore $store)
    {
    }

    /**
     * @param array<string, mixed> $input
     * @return array<string, mixed>
     */
    public function preview(array $input): array
    {
        $order = $this->store->get($input['id']);
        $plan = new RefundPlan($order, $input);

        return [
            'amount' => $order->money($plan->amount),
            'tax' => $order->money($plan->tax()),
            'remaining' => $order->money($order->refundable()),
            'items' => array_map(
                static fn (int $id): array => [
                    'id' => $id,
                    'qty' => $plan->lines[$id]['qty'],
                    'amount' => $order->money($plan->lineAmount($id)),
                ],
                array_keys($plan->lines),
            ),
        ];
    }

    /** @param array<string, mixed> $input */
    public function create(array $input): int
    {
        return $this->orders->change($input['id'], static function (
            WC_Order $order,
            OrderRecord $record
        ) use (
            $input,
        ): int {
            $plan = new RefundPlan($record, $input);
            $viaGateway = ($input['via_gateway'] ?? false) && $plan->amount > 0;
            $gateway = wc_get_payment_gateway_by_order($order);
            if ($viaGateway && !($gateway instanceof WC_Payment_Gateway && $gateway->can_refund_order($order))) {
                throw ApiError::invalid([
                    'via_gateway' => __(
                        "This order's payment method cannot send money back. Refund it by hand.",
                        'woonoow',
                    ),
                ]);
            }
            $sent = false;
            $witness = static function (WC_Order_Refund $refund) use (&$sent): void {
                $sent = $sent || $refund->get_refunded_payment();
            };
            $refund = TemporaryFilters::during(
                ['woocommerce_before_order_refund_object_save' => $witness],
                static fn () => wc_create_refund([
                    'order_id' => $record->id,
                    'amount' => $record->money($plan->amount),
                    'reason' => Text::toHtml($input['reason'] ?? ''),
                    'refund_payment' => $viaGateway,
                    'restock_items' => $input['restock'] ?? false,
                    'line_items' => array_map(
                        static fn (array $line): array => [
                            'qty' => $line['qty'],
                            'refund_total' => $record->money($line['parts'][0]),
                            'refund_tax' => array_map($record->money(...), array_diff_key($line['parts'], [0])),
                        ],
                        $plan->lines,
                    ),
                ]),
            );
            if (!is_wp_error($refund)) {
                return $refund->get_id();
            }
            $cause = Text::fromHtml($refund->get_error_message());
            // WooCommerce deletes the refund when any later step throws, even after the gateway has paid.
            $message = $sent
                ? /* translators: 1: an amount of money, 2: an error message */
                __(
                    'The gateway sent %1$s back, but the refund could not be recorded: %2$s Record it by hand; do not send it again.',
                    'woonoow',
                )
                : /* translators: 1: an amount of money, 2: an error message */
                __('The refund of %1$s failed: %2$s', 'woonoow');
            $message = sprintf($message, $record->money($plan->amount) . ' ' . $record->text('currency'), $cause);
            OrderNotes::add($order, $message, false, ['type' => 'problem']);
            throw new ApiError($sent ? 'refund_not_recorded' : 'refund_failed', $message, 422);
        });
    }
}
