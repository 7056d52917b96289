<?php

declare(strict_types=1);

namespace WooNooW\Orders\Http;

use WooNooW\Api\ApiError;
use WooNooW\Core\Batches;
use WooNooW\Core\Statuses;
use WooNooW\Core\Text;
use WooNooW\Orders\Read\OrderExtras;
use WooNooW\Orders\Store\OrderFilter;
use WooNooW\Orders\Store\OrderStore;
use WooNooW\Orders\Write\OrderBulkAction;

final readonly class BulkController
{
    private const MAX_ORDERS = 10000;

    public function __construct(private Batches $batches, private OrderStore $store, private OrderExtras $extras)
    {
    }

    /**
     * @param array<string, mixed> $input
     * @return array<string, mixed>
     */
    public function start(array $input): array
    {
        if (!current_user_can(OrderBulkAction::capability($input['action']))) {
            throw new ApiError('rest_forbidden', __('You are not allowed to do this.', 'woonoow'), 403);
        }
        $status = Statuses::slug($input['status'] ?? '');
        if ($input['action'] === 'status' && !isset($this->extras->settableStatuses()[$status])) {
            throw ApiError::invalid([
                /* translators: %s: what was given as a status */
                'status' => sprintf(__('"%s" is not a status that an order can be given.', 'woonoow'), $status),
            ]);
        }

        return $this->show([
            'id' => $this->batches->create('orders', $this->ids($input), [
                'action' => $input['action'],
                'status' => $status,
            ]),
        ]);
    }

    /**
     * @param array{id: int, offset?: int} $input
     * @return array<string, mixed>
     */
    public function show(array $input): array
    {
        return $this->batches->advance($input['id'], 'orders', $input['offset'] ?? 0) ??
            throw new ApiError('batch_not_found', __('You have no such bulk action.', 'woonoow'), 404);
    }

    /**
     * @param array<string, mixed> $input
     * @return list<int>
     */
    private function ids(array $input): array
    {
        if (isset($input['ids']) === isset($input['filter'])) {
            throw ApiError::invalid(['ids' => __('Send either ids or a filter.', 'woonoow')]);
        }
        if (isset($input['ids'])) {
            return array_values(array_unique($input['ids']));
        }
        $selection = $this->store->select(OrderFilter::fromInput($input['filter'], 'filter.'));
        if ($selection->total() > self::MAX_ORDERS) {
            throw ApiError::invalid([
                'filter' => sprintf(
                    /* translators: %s: number of orders */
                    __('A bulk action takes at most %s orders. Narrow the filter.', 'woonoow'),
                    Text::decode(number_format_i18n(self::MAX_ORDERS)),
                ),
            ]);
        }

        return $selection->ids(self::MAX_ORDERS);
    }
}
