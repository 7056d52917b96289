<?php

declare(strict_types=1);

namespace WooNooW\Orders\Write;

use Automattic\WooCommerce\Checkout\Helpers\ReserveStockException;
use Throwable;
use WC_Order;
use WooNooW\Api\ApiError;
use WooNooW\Core\Log;
use WooNooW\Core\Statuses;
use WooNooW\Core\Text;
use WooNooW\Orders\Pricing\Pricer;
use WooNooW\Orders\Pricing\Quote;
use WooNooW\Orders\Pricing\QuotePreview;
use WooNooW\Orders\Read\OrderDetails;
use WooNooW\Orders\Store\OrderRecord;

/** Creates, edits and previews orders. Everything is checked and priced before anything is written. */
final readonly class OrderEditor
{
    public function __construct(
        private WooOrders $orders,
        private OrderFields $fields,
        private Pricer $pricer,
        private OrderLines $lines,
        private Members $members,
        private OrderDetails $details,
        private QuotePreview $preview,
        private ChangeLog $changeLog,
    ) {
    }

    /**
     * @param array<string, mixed> $input
     * @return array<string, mixed>
     */
    public function preview(array $input): array
    {
        $order = isset($input['order_id']) ? WooOrders::get($input['order_id']) : $this->blank();
        $this->fields->apply($input, $order);

        return $this->preview->of($this->pricer->quote($input, $order), $order);
    }

    /** @param array<string, mixed> $input */
    public function create(array $input): int
    {
        $order = $this->blank();
        $quote = $this->check($input, $order, true);
        $this->orders->atomically(function () use ($input, $order, $quote): void {
            $this->write($input, $order, $quote);
            OrderNotes::add($order, __('Order created by staff.', 'woonoow'), false, ['type' => 'created']);
        });
        try {
            $this->orders->setStatus($order->get_id(), Statuses::slug($input['status'] ?? 'pending'));
        } catch (Throwable $error) {
            // The order is whole and stored. An error here would have staff enter it again.
            Log::error('A new order did not reach its status.', $error);
            OrderNotes::add(
                $order,
                __(
                    'Another plugin failed while the status was being set. Check the status, stock and mails of this order.',
                    'woonoow',
                ),
                false,
                ['type' => 'problem'],
            );
        }

        return $order->get_id();
    }

    /** @param array<string, mixed> $input */
    public function update(array $input): void
    {
        $this->orders->change($input['id'], function (WC_Order $order, OrderRecord $record) use ($input): void {
            if (isset($input['version']) && $input['version'] !== $record->version()) {
                throw new ApiError('order_changed', __('This order was changed after you opened it.', 'woonoow'), 409, [
                    'current' => $this->details->of($record->id),
                ]);
            }
            $reprice = array_intersect_key($input, array_flip(Pricer::FIELDS)) !== [];
            if ($reprice && !$order->is_editable()) {
                throw new ApiError(
                    'order_not_editable',
                    sprintf(
                        /* translators: %s: order status */
                        __('The items of an order that is "%s" cannot be changed.', 'woonoow'),
                        Text::fromHtml(wc_get_order_status_name($record->status)),
                    ),
                    409,
                );
            }
            $quote = $this->check($input, $order, $reprice);
            if (array_diff_key($input, array_flip(['id', 'version', 'status'])) !== []) {
                $this->changeLog->watch($record->id);
                $this->orders->atomically(fn () => $this->write($input, $order, $quote));
                $this->changeLog->flush();
            }
            if (isset($input['status'])) {
                $this->orders->setStatus($record->id, Statuses::slug($input['status']));
            }
        });
    }

    private function blank(): WC_Order
    {
        $order = new WC_Order();
        $order->set_props(['created_via' => 'admin', 'currency' => get_woocommerce_currency(), 'status' => 'pending']);
        $order->add_meta_data('_wc_order_attribution_source_type', 'admin', true);

        return $order;
    }

    /** @param array<string, mixed> $input */
    private function check(array $input, WC_Order $order, bool $price): ?Quote
    {
        $faults = $this->fields->apply($input, $order);
        $quote = $price ? $this->pricer->quote($input, $order) : null;
        $physical = $quote->needsShipping ?? $order->get_shipping_methods() !== [];
        if ($quote !== null && $quote->items === [] && $quote->errors === []) {
            $faults['items'] = __('Add at least one.', 'woonoow');
        } elseif (
            $quote !== null &&
            $order->get_id() > 0 &&
            (float) $quote->draft->get_total() < (float) $order->get_total_refunded()
        ) {
            $faults['items'] = __('The total would be less than what has been refunded.', 'woonoow');
        }
        ApiError::refuseAny(($quote->errors ?? []) + $this->fields->addressFaults($input, $order, $physical) + $faults);

        return $quote;
    }

    /** @param array<string, mixed> $input */
    private function write(array $input, WC_Order $order, ?Quote $quote): void
    {
        $isNew = $order->get_id() === 0;
        if ($quote === null) {
            $this->orders->save($order);
        } else {
            if ($quote->needsShipping) {
                $this->fields->completeShipping($order);
            }
            $this->lines->write($quote, $order);
        }
        if ($isNew) {
            try {
                // As at the checkout: this also settles a race with a shopper for the last unit.
                wc_reserve_stock_for_order($order);
            } catch (ReserveStockException $refusal) {
                throw ApiError::invalid(['items' => Text::fromHtml($refusal->getMessage())]);
            }
        }
        // Last, because its mail cannot be rolled back.
        if (($input['register_as_member'] ?? false) && $order->get_customer_id() === 0) {
            $this->members->register($order);
        }
    }
}
