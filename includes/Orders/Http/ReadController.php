<?php

declare(strict_types=1);

namespace WooNooW\Orders\Http;

use Closure;
use WooNooW\Api\CsvDownload;
use WooNooW\Api\Page;
use WooNooW\Core\Container;
use WooNooW\Core\Shop;
use WooNooW\Core\Statuses;
use WooNooW\Orders\OrderSearch;
use WooNooW\Orders\Read\OrderDetails;
use WooNooW\Orders\Read\OrderDocuments;
use WooNooW\Orders\Read\OrderExport;
use WooNooW\Orders\Read\OrderExtras;
use WooNooW\Orders\Read\OrderSummaries;
use WooNooW\Orders\Store\OrderFilter;
use WooNooW\Orders\Store\OrderStore;

/** Builds only what each answer needs, since the list is the hottest route there is. */
final readonly class ReadController
{
    public function __construct(
        private Container $container,
        private OrderStore $store,
        private OrderExtras $extras,
        private OrderSummaries $summaries,
    ) {
    }

    /**
     * @param array<string, mixed> $input
     * @return array<string, mixed>
     */
    public function index(array $input): array
    {
        $selection = $this->store->select(OrderFilter::fromInput($input));
        $ids = $selection->ids($input['per_page'], ($input['page'] - 1) * $input['per_page']);
        $counts = $selection->counts();
        $settable = $this->extras->settableStatuses();

        return Page::of($this->summaries->list($ids), $selection->total(), $input['page'], $input['per_page']) + [
            'all' => array_sum(array_diff_key($counts, array_flip(Statuses::HIDDEN))),
            'statuses' => array_map(
                static fn (array $status): array => $status + [
                    'count' => $counts[$status['status']] ?? 0,
                    'settable' => isset($settable[$status['status']]),
                ],
                $this->statuses(array_keys($counts)),
            ),
        ];
    }

    /** @return array<string, mixed> */
    public function filters(): array
    {
        $options = static function (array $values, Closure $label): array {
            $options = array_map(
                static fn (int|string $value): array => ['value' => (string) $value, 'label' => $label((string) $value)],
                $values,
            );
            usort(
                $options,
                static fn (array $a, array $b): int => strcasecmp(
                    remove_accents($a['label']),
                    remove_accents($b['label']),
                ),
            );

            return $options;
        };
        $titles = $this->container->get(OrderSearch::class)->paymentTitles();

        return [
            'payment_methods' => $options(array_keys($titles), static fn (string $method): string => $titles[$method]),
            'countries' => $options(
                $this->store->valuesOf('billing_country', 'shipping_country'),
                $this->extras->countryName(...),
            ),
            'statuses' => $this->statuses(array_map(Statuses::slug(...), $this->store->valuesOf('status'))),
        ];
    }

    /** @param array<string, mixed> $input */
    public function export(array $input): CsvDownload
    {
        $selection = $this->store->select(OrderFilter::fromInput($input));

        return new CsvDownload(
            'orders-' . wp_date('Y-m-d') . '.csv',
            $this->container->get(OrderExport::class)->rows($selection),
        );
    }

    /**
     * @param array{ids: list<int>} $input
     * @return array<string, mixed>
     */
    public function print(array $input): array
    {
        $shop = $this->container->get(Shop::class);
        $orders = $this->store->load($input['ids']);
        $logo = (int) (get_theme_mod('custom_logo') ?: get_option('site_logo'));

        return [
            'store' => [
                'name' => $shop->name(),
                'url' => home_url('/'),
                'email' => (string) (get_option('woocommerce_email_from_address') ?: get_option('admin_email')),
                'logo' => $logo > 0 ? (wp_get_attachment_image_url($logo, 'medium') ?: null) : null,
                'address_lines' => $this->extras->addressLines($shop->address()),
            ],
            'orders' => array_values($this->container->get(OrderDocuments::class)->of($orders)),
            'missing' => array_values(array_diff($input['ids'], array_keys($orders))),
        ];
    }

    /**
     * @param array{id: int} $input
     * @return array<string, mixed>
     */
    public function show(array $input): array
    {
        return $this->container->get(OrderDetails::class)->of($input['id']);
    }

    /**
     * @param array<string, mixed> $input
     * @return array{previous: int|null, next: int|null}
     */
    public function neighbours(array $input): array
    {
        $id = $this->store->get($input['id'])->id;
        $selection = $this->store->select(OrderFilter::fromInput($input));

        return [
            'previous' => $selection->beyond($id, 1, true)[0] ?? null,
            'next' => $selection->beyond($id, 1)[0] ?? null,
        ];
    }

    /**
     * Every known status, then those that orders still have from a plugin that is gone, then trash.
     *
     * @param list<int|string> $inUse
     * @return list<array{status: string, label: string}>
     */
    private function statuses(array $inUse): array
    {
        $slugs = array_diff([...array_keys($this->extras->statuses()), ...$inUse], ['auto-draft', 'trash']);

        return array_map(
            fn (int|string $slug): array => [
                'status' => (string) $slug,
                'label' => $this->summaries->statusLabel((string) $slug),
            ],
            [...array_unique($slugs), 'trash'],
        );
    }
}
