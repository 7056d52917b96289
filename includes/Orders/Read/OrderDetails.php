<?php

declare(strict_types=1);

namespace WooNooW\Orders\Read;

use WooNooW\Core\Clock;
use WooNooW\Core\Money;
use WooNooW\Orders\Store\OrderRecord;
use WooNooW\Orders\Store\OrderStore;

/** One order with its customer's history, its timeline and what may be done to it. */
final readonly class OrderDetails
{
    public function __construct(
        private OrderStore $store,
        private OrderExtras $extras,
        private OrderDocuments $documents,
        private OrderSummaries $summaries,
        private Timeline $timeline,
        private Shipments $shipments,
    ) {
    }

    /** @return array<string, mixed> */
    public function of(int $id): array
    {
        $order = $this->store->get($id);
        $document = $this->documents->of([$id => $order])[$id];
        $actions = $this->extras->actions($order);
        $actions['ship'] =
            $actions['edit'] &&
            !in_array($order->status, Shipments::CLOSED, true) &&
            $this->shipments->left($order) !== [];

        return $document + [
            'customer' => $this->history($order),
            'timeline' => $this->timeline->of($document),
            'actions' => $actions,
        ];
    }

    /** @return array<string, mixed> */
    private function history(OrderRecord $order): array
    {
        $email = $order->billing['email'];
        $account = (int) $order->row['customer_id'];
        $customer = $account ?: ($email === '' ? null : get_user_by('email', $email)->ID ?? $email);
        $history =
            $customer === null
                ? [
                    'count' => 1,
                    'spent' => $order->money($order->refundable()),
                    'first' => $order->row['date_created_gmt'],
                    'latest' => [],
                ]
                : $this->store->history($customer, $order->text('currency'));

        return [
            'order_count' => $history['count'],
            'total_spent' => Money::round($history['spent'], $order->decimals),
            'first_order' => Clock::iso($history['first']),
            'edit_url' => $account > 0 ? (get_edit_user_link($account) ?: null) : null,
            'recent_orders' => $this->summaries->list(
                array_slice(array_values(array_diff($history['latest'], [$order->id])), 0, 5),
            ),
        ];
    }
}
