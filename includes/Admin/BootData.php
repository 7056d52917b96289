<?php

declare(strict_types=1);

namespace WooNooW\Admin;

use Throwable;
use WooNooW\Addons\NavTree;
use WooNooW\Api\Route;
use WooNooW\Core\Environment;
use WooNooW\Core\Log;
use WooNooW\Core\Plugin;
use WooNooW\Core\Shop;
use WooNooW\Orders\Http\ReadController;

/** The globals that the app starts from. Their types are in sdk/boot.ts. */
final readonly class BootData
{
    /** What screens ask about, to hide what the user cannot do. */
    private const CAPABILITIES = [
        'edit_shop_orders', 'delete_shop_orders', 'edit_products', 'view_woocommerce_reports', 'manage_woocommerce', 'activate_plugins',
    ];

    public function __construct(
        private Environment $environment,
        private Shop $shop,
        private Assets $assets,
        private NavTree $navTree,
        private Preferences $preferences,
        private Translations $translations,
        private ReadController $orders,
    ) {
    }

    /**
     * What `GET /orders` would answer, which saves the first screen a second start of WordPress.
     *
     * @return array<string, mixed>|null Null on a failure: the app then asks, and shows the error in its place.
     */
    public function firstOrders(): ?array
    {
        try {
            return current_user_can('edit_shop_orders') ? $this->orders->index(['page' => 1, 'per_page' => 20]) : null;
        } catch (Throwable $error) {
            Log::error('The first orders could not be read.', $error);

            return null;
        }
    }

    /** @return array<string, mixed> */
    public function globals(): array
    {
        $user = wp_get_current_user();

        return [
            'WNW_API' => [
                'root' => rest_url(Route::NAMESPACE . '/'),
                'nonce' => wp_create_nonce('wp_rest'),
                'isDev' => $this->assets->isDev(),
                'nonceUrl' => admin_url('admin-ajax.php?action=rest-nonce'),
            ],
            'WNW_STORE' => $this->shop->moneyFormat() + [
                'timezone' => wp_timezone_string(),
                'date_format' => get_option('date_format') ?: 'F j, Y',
                'time_format' => get_option('time_format') ?: 'g:i a',
                'start_of_week' => (int) get_option('start_of_week'),
            ],
            'WNW_NAV_TREE' => $this->navTree->forCurrentUser(),
            'wnw' => [
                'siteTitle' => $this->shop->name() ?: (string) wp_parse_url(home_url(), PHP_URL_HOST),
                'adminUrl' => admin_url(),
                'siteUrl' => home_url('/'),
                'version' => Plugin::VERSION,
                'locale' => str_replace('_', '-', get_user_locale()),
                'isRtl' => is_rtl(),
                'readOnly' => !$this->environment->hasWooCommerce(),
                'user' => [
                    'id' => $user->ID,
                    'name' => $user->display_name,
                    'capabilities' => array_values(array_filter(self::CAPABILITIES, current_user_can(...))),
                ],
                'preferences' => $this->preferences->show(),
                'translations' => $this->translations->forApp(get_user_locale()),
            ],
        ];
    }
}
