<?php

declare(strict_types=1);

namespace WooNooW\Admin;

use WooNooW\Core\Container;
use WooNooW\Core\Hooks;

/** All that other wp-admin screens load of the app: its menu entry. */
final readonly class Menu implements Hooks
{
    public const SLUG = 'woonoow';

    public function __construct(private Container $container)
    {
    }

    public function register(): void
    {
        add_action('admin_menu', $this->addPage(...));
        // phpcs:ignore WordPress.Security -- Only compared with a constant, to choose what to load.
        if (($_GET['page'] ?? '') === self::SLUG && !wp_doing_ajax()) {
            LeanPage::prepare();
        }
    }

    private function addPage(): void
    {
        $page = fn (): AppPage => $this->container->get(AppPage::class);
        $capability = current_user_can('edit_shop_orders') ? 'edit_shop_orders' : 'view_woocommerce_reports';
        $hook = add_menu_page('WooNooW', 'WooNooW', $capability, self::SLUG, static fn () => $page()->render(), 'dashicons-store', 3);
        add_action("load-$hook", static fn () => $page()->load());
    }
}
