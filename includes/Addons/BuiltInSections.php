<?php

declare(strict_types=1);

namespace WooNooW\Addons;

use WooNooW\Core\Environment;

/** The menu before addons change it. A section with an `href` has no screen in the app and leads to the classic one. */
final readonly class BuiltInSections
{
    public function __construct(private Environment $environment)
    {
    }

    /** @return list<array<string, mixed>> */
    public function all(): array
    {
        $dashboard = $this->section('dashboard', __('Dashboard', 'woonoow'), 'house', 'view_woocommerce_reports', null, $this->reports());
        $orders = $this->section('orders', __('Orders', 'woonoow'), 'inbox', 'edit_shop_orders', null, [
            ['label' => __('All orders', 'woonoow'), 'mode' => 'spa', 'path' => '/orders'],
        ]);
        if (!$this->environment->hasWooCommerce()) {
            return [$dashboard, $orders];
        }

        // With Analytics switched off, WooCommerce has only its older reports.
        $customers = get_option('woocommerce_analytics_enabled', 'yes') === 'yes'
            ? 'admin.php?page=wc-admin&path=/customers'
            : 'admin.php?page=wc-reports&tab=customers&report=customer_list';
        $coupons = $this->section('coupons', __('Coupons', 'woonoow'), 'ticket-percent', 'edit_shop_coupons', 'edit.php?post_type=shop_coupon');

        return [
            $dashboard,
            $orders,
            $this->section('products', __('Products', 'woonoow'), 'package', 'edit_products', 'edit.php?post_type=product'),
            ...(wc_coupons_enabled() ? [$coupons] : []),
            $this->section('customers', __('Customers', 'woonoow'), 'users', 'view_woocommerce_reports', $customers),
            $this->section('settings', __('Settings', 'woonoow'), 'settings', 'manage_woocommerce', 'admin.php?page=wc-settings'),
        ];
    }

    /** @return list<array<string, string>> */
    private function reports(): array
    {
        $labels = [
            '' => __('Overview', 'woonoow'),
            '/revenue' => __('Revenue', 'woonoow'),
            '/orders' => __('Orders', 'woonoow'),
            '/products' => __('Products', 'woonoow'),
            '/categories' => __('Categories', 'woonoow'),
            '/customers' => __('Customers', 'woonoow'),
            '/coupons' => __('Coupons', 'woonoow'),
            '/taxes' => __('Taxes', 'woonoow'),
            '/downloads' => __('Downloads', 'woonoow'),
            '/stock' => __('Stock', 'woonoow'),
        ];

        return array_map(
            static fn (string $path, string $label): array => ['label' => $label, 'mode' => 'spa', 'path' => "/dashboard$path"],
            array_keys($labels),
            $labels,
        );
    }

    /**
     * @param list<array<string, string>> $children
     * @return array<string, mixed>
     */
    private function section(string $key, string $label, string $icon, string $capability, ?string $classic, array $children = []): array
    {
        $path = "/$key";

        return compact('key', 'label', 'path', 'icon', 'capability', 'children') + ($classic === null ? [] : ['href' => admin_url($classic)]);
    }
}
