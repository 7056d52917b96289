<?php

declare(strict_types=1);

namespace WooNooW\Orders;

use WooNooW\Core\Statuses;
use WooNooW\Core\Text;
use WooNooW\Index\SearchQuery;
use WooNooW\Orders\Read\OrderSummaries;
use WooNooW\Orders\Store\OrderFilter;
use WooNooW\Orders\Store\OrderStore;

/** What other features may ask of the orders. */
final readonly class OrderSearch
{
    public function __construct(private OrderStore $store, private OrderSummaries $summaries)
    {
    }

    /** @return list<array<string, mixed>> Summaries, newest first. */
    public function find(string $text, int $limit): array
    {
        return $this->latest(new OrderFilter(new SearchQuery($text)), $limit);
    }

    /** @return array<string, mixed>|null The summary of the newest order of an account or a billing email. */
    public function latestOf(int|string $customer): ?array
    {
        return $this->latest(new OrderFilter(customer: $customer), 1)[0] ?? null;
    }

    /** @return list<array<string, mixed>> */
    public function newest(int $limit): array
    {
        return $this->latest(new OrderFilter(), $limit);
    }

    /** @return list<string> The statuses that orders have. */
    public function statuses(): array
    {
        return array_values(array_unique(array_map(Statuses::slug(...), $this->store->valuesOf('status'))));
    }

    public function statusLabel(string $status): string
    {
        return $this->summaries->statusLabel($status);
    }

    /**
     * From the gateways' settings, not the gateways, which are slow to load and absent while WooCommerce is off.
     *
     * @return array<int|string, string> By the ID of each payment method that orders have.
     */
    public function paymentTitles(): array
    {
        $titles = $this->store->paymentTitles();
        foreach ($titles as $method => $stored) {
            $title = ((array) get_option("woocommerce_{$method}_settings"))['title'] ?? '';
            $titles[$method] =
                Text::fromHtml(is_string($title) && $title !== '' ? $title : $stored) ?:
                Text::humanize((string) $method);
        }

        return $titles;
    }

    /**
     * @param list<int> $ids
     * @return array<int, string>
     */
    public function soldNames(array $ids): array
    {
        return $this->store->soldNames($ids);
    }

    /**
     * @param list<string> $customers As the sales facts name them: `#` and an account's ID, or an email.
     * @return array<string, array{id: int, name: string, email: string}>
     */
    public function buyers(array $customers): array
    {
        $accounts = array_combine(
            $customers,
            array_map(static fn (string $key): int => str_contains($key, '@') ? 0 : (int) substr($key, 1), $customers),
        );
        $ids = array_values(array_filter($accounts));
        $known = $customers === [] ? [] : $this->store->buyers($ids, array_keys($accounts, 0, true));
        cache_users($ids);
        $buyers = [];
        foreach ($accounts as $key => $id) {
            $user = $id > 0 ? get_userdata($id) : false;
            $order = $known[$id ?: $key] ?? ['name' => '', 'email' => $id > 0 ? '' : $key];
            $buyers[$key] = [
                'id' => $id,
                'name' => $order['name'] ?: Text::decode($user->display_name ?? ''),
                'email' => $user->user_email ?? $order['email'],
            ];
        }

        return $buyers;
    }

    /** @return list<array<string, mixed>> */
    private function latest(OrderFilter $filter, int $limit): array
    {
        return $this->summaries->list($this->store->select($filter)->ids($limit));
    }
}
