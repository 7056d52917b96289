<?php

declare(strict_types=1);

namespace WooNooW\Orders\Write;

use Throwable;
use WC_Abstract_Order;
use WooNooW\Core\Container;
use WooNooW\Core\DatabaseError;
use WooNooW\Core\Hooks;
use WooNooW\Core\Log;
use WooNooW\Core\Statuses;
use WooNooW\Orders\Store\OrderRecord;
use WooNooW\Orders\Store\OrderStore;

/** Notes on an order which fields a staff member changed, on our screens, WooCommerce's or through its REST API. */
final class ChangeLog implements Hooks
{
    /** @var array<int, array{user: int, before: OrderRecord|null}> */
    private array $watched = [];

    public function __construct(private readonly Container $container)
    {
    }

    public function register(): void
    {
        add_action(
            'woocommerce_before_order_object_save',
            fn (WC_Abstract_Order $order) => $this->watchStaff($order->get_id()),
        );
        add_action('woocommerce_new_order', function (mixed $id): void {
            $this->watched[(int) $id] = ['user' => 0, 'before' => null];
        });
        // The classic screen saves lines before their order.
        add_action('woocommerce_before_save_order_items', fn (mixed $id) => $this->watchStaff((int) $id));
        add_action(
            'woocommerce_before_delete_order_item',
            fn (mixed $id) => $this->watchStaff((int) wc_get_order_id_by_order_item_id((int) $id)),
        );
        add_action('woocommerce_privacy_before_remove_order_personal_data', function (WC_Abstract_Order $order): void {
            // A note of what was erased would bring it back.
            $this->watched[$order->get_id()] = ['user' => 0, 'before' => null];
        });
        add_action('shutdown', $this->flush(...), 5);
    }

    public function watch(int $id): void
    {
        $this->watched[$id] ??= [
            'user' => get_current_user_id(),
            'before' => $this->container->get(OrderStore::class)->load([$id])[$id] ?? null,
        ];
    }

    public function flush(): void
    {
        [$watched, $this->watched] = [$this->watched, []];
        foreach ($watched as $id => ['user' => $user, 'before' => $before]) {
            if (
                $before === null ||
                in_array($before->status, Statuses::DRAFTS, true) ||
                $user !== get_current_user_id()
            ) {
                continue;
            }
            try {
                $after = $this->container->get(OrderStore::class)->load([$id])[$id] ?? null;
                $changes = $after === null ? [] : $this->container->get(OrderDiff::class)->between($before, $after);
                if ($changes !== []) {
                    OrderNotes::add(WooOrders::get($id), OrderDiff::describe($changes), false, ['changes' => $changes]);
                }
            } catch (Throwable $error) {
                Log::error('The changes to an order could not be noted.', $error);
            }
        }
    }

    private function watchStaff(int $id): void
    {
        $byHand =
            (is_admin() || defined('REST_REQUEST')) &&
            !doing_action('action_scheduler_run_queue') &&
            current_user_can('edit_shop_orders');
        if ($id > 0 && $byHand) {
            try {
                $this->watch($id);
            } catch (DatabaseError $error) {
                Log::error('The changes to an order could not be noted.', $error);
            }
        }
    }
}
