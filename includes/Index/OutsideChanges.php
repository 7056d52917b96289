<?php

declare(strict_types=1);

namespace WooNooW\Index;

use WooNooW\Core\Container;
use WooNooW\Core\DatabaseError;
use WooNooW\Core\Environment;
use WooNooW\Core\Hooks;
use WooNooW\Core\Jobs;
use WooNooW\Core\Log;
use WooNooW\Index\Sales\Recipe;

/** Hears of what changes sales facts without saving an order: accounts and settings. Also while WooCommerce is off. */
final readonly class OutsideChanges implements Hooks
{
    public function __construct(private Container $container)
    {
    }

    public function register(): void
    {
        add_action(
            'user_register',
            fn (mixed $id) => $this->markOrdersOf((int) $id, get_userdata((int) $id)->user_email ?? ''),
        );
        add_action(
            'profile_update',
            function (mixed $id, mixed $before): void {
                $emails = [$before->user_email ?? '', get_userdata((int) $id)->user_email ?? ''];
                if (strcasecmp(...$emails) !== 0) {
                    $this->markOrdersOf(0, ...$emails);
                }
            },
            10,
            2,
        );
        // WooCommerce then makes the account's orders a guest's, by SQL. So find them before, and mark them after.
        add_action('delete_user', function (mixed $id): void {
            $ids = $this->ordersOf((int) $id, get_userdata((int) $id)->user_email ?? '');
            add_action('deleted_user', fn () => $this->mark($ids), PHP_INT_MAX);
        });
        foreach (['added_option', 'updated_option', 'deleted_option'] as $hook) {
            add_action($hook, function (mixed $name): void {
                if (in_array($name, Recipe::OPTIONS, true)) {
                    $this->container->get(Jobs::class)->schedule('index');
                }
            });
        }
    }

    private function markOrdersOf(int $account, string ...$emails): void
    {
        $this->mark($this->ordersOf($account, ...$emails));
    }

    /** @return list<int> */
    private function ordersOf(int $account, string ...$emails): array
    {
        try {
            return $this->container->get(Environment::class)->state()->canRead()
                ? $this->container->get(OrderSource::class)->idsOfBuyer($account, array_values(array_filter($emails)))
                : [];
        } catch (DatabaseError $error) {
            Log::error("A customer's orders could not be marked as changed.", $error);

            return [];
        }
    }

    /** @param list<int> $ids */
    private function mark(array $ids): void
    {
        if ($ids !== []) {
            $this->container->get(ChangeFeed::class)->mark(...$ids);
            $this->container->get(Jobs::class)->schedule('index');
        }
    }
}
