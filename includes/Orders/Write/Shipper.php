<?php

declare(strict_types=1);

namespace WooNooW\Orders\Write;

use WC_Order;
use WooNooW\Api\ApiError;
use WooNooW\Core\Clock;
use WooNooW\Core\Text;
use WooNooW\Orders\Read\Shipments;
use WooNooW\Orders\Store\MetaKeys;
use WooNooW\Orders\Store\OrderRecord;
use WooNooW\Orders\Store\OrderStore;

/** Records shipments as order meta, and tells the customer with a note, which WooCommerce mails and shows in their account. */
final readonly class Shipper
{
    public function __construct(private WooOrders $orders, private Shipments $shipments, private OrderStore $store)
    {
    }

    /** @param array<string, mixed> $input */
    public function ship(array $input): int
    {
        return $this->orders->change($input['id'], function (WC_Order $order, OrderRecord $record) use ($input): int {
            $left = in_array($record->status, Shipments::CLOSED, true) ? [] : $this->shipments->left($record);
            if ($left === []) {
                throw new ApiError('nothing_to_ship', __('Nothing of this order is left to ship.', 'woonoow'), 409);
            }
            $shipment = $this->check($input, $left) + ['date' => Clock::now(), 'user' => get_current_user_id()];
            $order->add_meta_data(MetaKeys::SHIPMENT, (string) wp_json_encode($shipment));
            $this->orders->save($order);
            $saved = $this->store->get($record->id);
            $id = max([0, ...array_keys($saved->meta[MetaKeys::SHIPMENT] ?? [])]);
            $done = $this->shipments->left($saved) === [];
            OrderNotes::add(
                $order,
                $this->message($shipment, $record, $shipment['items'] == $left && $this->shipments->of($record) === []),
                $input['notify'],
                ['shipment' => $id],
            );
            if ($done && ($input['complete'] ?? false)) {
                $this->orders->setStatus($record->id, 'completed');
            }

            return $id;
        });
    }

    public function remove(int $orderId, int $shipmentId): void
    {
        $this->orders->change($orderId, function (WC_Order $order, OrderRecord $record) use ($shipmentId): void {
            $shipment =
                array_column($this->shipments->of($record), null, 'id')[$shipmentId] ??
                throw new ApiError('shipment_not_found', __('This order has no such shipment.', 'woonoow'), 404);
            $order->delete_meta_data_by_mid($shipmentId);
            $this->orders->save($order);
            foreach ($this->store->notes($record->id) as $note) {
                if (($note['event']['shipment'] ?? null) === $shipmentId) {
                    wc_delete_order_note($note['id']);
                }
            }
            $text = sprintf(
                /* translators: %s: carrier and tracking number */
                __('Shipment removed: %s', 'woonoow'),
                trim("{$shipment['carrier']} {$shipment['tracking_number']}") ?: "#$shipmentId",
            );
            OrderNotes::add($order, $text, false, ['type' => 'shipment_removed']);
        });
    }

    /**
     * @param array<string, mixed> $input
     * @param array<int, int|float> $left
     * @return array{carrier: string, tracking_number: string, tracking_url: string, items: array<int, int|float>}
     */
    private function check(array $input, array $left): array
    {
        $faults = [];
        $url = $input['tracking_url'] ?? '';
        if ($url !== '' && preg_match('~^https?://[^\s/<>"]+\.[^\s<>"]+$~i', $url) !== 1) {
            $faults['tracking_url'] = __('Enter a web address that starts with https://.', 'woonoow');
        }
        $items = isset($input['items']) ? [] : $left;
        foreach ($input['items'] ?? [] as $index => ['id' => $id, 'qty' => $qty]) {
            $free = ($left[$id] ?? 0) - ($items[$id] ?? 0);
            if ($qty > $free) {
                /* translators: %s: number of units */
                $faults["items.$index.qty"] = sprintf(__('Only %s left to ship.', 'woonoow'), $free);
            } elseif ($qty != wc_stock_amount($qty)) {
                $faults["items.$index.qty"] = __('Enter a whole number.', 'woonoow');
            } elseif ($qty > 0) {
                $items[$id] = ($items[$id] ?? 0) + wc_stock_amount($qty);
            }
        }
        ApiError::refuseAny($faults ?: ($items === [] ? ['items' => __('Add at least one.', 'woonoow')] : []));

        return [
            'carrier' => $input['carrier'] ?? '',
            'tracking_number' => $input['tracking_number'] ?? '',
            'tracking_url' => $url,
            'items' => $items,
        ];
    }

    /**
     * In the store's language, not the staff member's.
     *
     * @param array{carrier: string, tracking_number: string, tracking_url: string, items: array<int, int|float>} $shipment
     */
    private function message(array $shipment, OrderRecord $order, bool $whole): string
    {
        $switched = switch_to_locale(get_locale());
        $lines = [
            $whole
                ? __('Your order is on its way.', 'woonoow')
                : __('These items of your order are on their way:', 'woonoow'),
            ...$whole
                ? []
                : array_map(
                    static fn (int $id, int|float $qty): string => "$qty × " . Text::decode($order->lines[$id]->name),
                    array_keys($shipment['items']),
                    $shipment['items'],
                ),
            /* translators: %s: a carrier, such as "DHL" */
            $shipment['carrier'] === '' ? '' : sprintf(__('Carrier: %s', 'woonoow'), $shipment['carrier']),
            $shipment['tracking_number'] === ''
                ? ''
                : /* translators: %s: a tracking number */
                sprintf(__('Tracking number: %s', 'woonoow'), $shipment['tracking_number']),
            $shipment['tracking_url'],
        ];
        if ($switched) {
            restore_previous_locale();
        }

        return implode("\n", array_filter($lines));
    }
}
