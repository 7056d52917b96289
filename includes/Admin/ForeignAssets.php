<?php

declare(strict_types=1);

namespace WooNooW\Admin;

/** Keeps what WooCommerce loads on every wp-admin screen off ours. */
final class ForeignAssets
{
    /** It draws WooCommerce's entries in WordPress's menu, which stays beside the app. */
    private const KEPT = 'woocommerce_admin_menu_styles';

    public function dequeue(): void
    {
        foreach ([wp_styles(), wp_scripts()] as $assets) {
            foreach ($assets->queue as $handle) {
                $source = isset($assets->registered[$handle]) ? (string) $assets->registered[$handle]->src : '';
                if ($handle !== self::KEPT && str_contains($source, '/woocommerce/assets/')) {
                    $assets->dequeue($handle);
                }
            }
        }
    }
}
