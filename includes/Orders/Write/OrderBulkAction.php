<?php

declare(strict_types=1);

namespace WooNooW\Orders\Write;

use Throwable;
use WooNooW\Api\ApiError;
use WooNooW\Core\BatchAction;
use WooNooW\Orders\Read\OrderExtras;
use WooNooW\Orders\Store\OrderStore;

final readonly class OrderBulkAction implements BatchAction
{
    public function __construct(
        private WooOrders $orders,
        private OrderDisposal $disposal,
        private OrderStore $store,
        private OrderExtras $extras,
    ) {
    }

    public function apply(int $id, array $options): array
    {
        $label = "#$id";
        try {
            $order = $this->store->get($id);
            $label = '#' . $this->extras->numbers([$id => $order])[$id];
            match (true) {
                !current_user_can(self::capability($options['action'])) => throw new ApiError(
                    'rest_forbidden',
                    __('You are not allowed to do this.', 'woonoow'),
                    403,
                ),
                $options['action'] === 'status' => $this->orders->change(
                    $id,
                    fn () => $this->orders->setStatus($id, $options['status']),
                ),
                $options['action'] === 'restore' => $this->disposal->restore($id),
                $options['action'] === 'trash' => $this->disposal->remove($id, false),
                // One slip with "all matching" must not destroy live orders.
                $order->status !== 'trash' => throw new ApiError(
                    'order_not_in_trash',
                    __('This order is not in the trash.', 'woonoow'),
                    409,
                ),
                default => $this->disposal->remove($id, true),
            };

            return ['label' => $label, 'ok' => true, 'message' => ''];
        } catch (Throwable $error) {
            return ['label' => $label, 'ok' => false, 'message' => ApiError::from($error)->getMessage()];
        }
    }

    public static function capability(string $action): string
    {
        return $action === 'status' ? 'edit_shop_orders' : 'delete_shop_orders';
    }
}
