<?php

declare(strict_types=1);

namespace WooNooW\Orders\Write;

use WC_Email;
use WC_Order;
use WooNooW\Api\ApiError;
use WooNooW\Compat\TemporaryFilters;
use WooNooW\Orders\Store\OrderRecord;
use WooNooW\Orders\Store\OrderStore;

/** Trash, restore and deletion. */
final readonly class OrderDisposal
{
    public function __construct(private WooOrders $orders, private OrderStore $store)
    {
    }

    /** @return 'trash'|'deleted' */
    public function remove(int $id, bool $forGood): string
    {
        return $this->orders->change(
            $id,
            function (WC_Order $order, OrderRecord $record) use ($forGood): string {
                if ($forGood || $record->status !== 'trash') {
                    $order->delete($forGood);
                }
                $status = $this->store->load([$record->id])[$record->id]->status ?? 'deleted';

                return $status === 'deleted' || (!$forGood && $status === 'trash')
                    ? $status
                    : throw new ApiError(
                        'order_not_deleted',
                        __('Another plugin keeps this order from being deleted.', 'woonoow'),
                        409,
                    );
            },
            evenInTrash: true,
        );
    }

    public function restore(int $id): void
    {
        $this->orders->change(
            $id,
            function (WC_Order $order, OrderRecord $record): void {
                if ($record->status !== 'trash') {
                    throw new ApiError('order_not_in_trash', __('This order is not in the trash.', 'woonoow'), 409);
                }
                // Going back to "completed" is no news to the customer.
                $silence = array_map(
                    static fn (WC_Email $mail): string => "woocommerce_email_enabled_$mail->id",
                    WC()->mailer()->get_emails(),
                );
                TemporaryFilters::during(array_fill_keys($silence, '__return_false'), $order->untrash(...));
                if ($this->store->get($record->id)->status === 'trash') {
                    throw new ApiError(
                        'order_not_restored',
                        __("The order could not be restored. WooCommerce's log may say why.", 'woonoow'),
                        409,
                    );
                }
            },
            evenInTrash: true,
        );
    }
}
