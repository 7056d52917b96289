<?php

declare(strict_types=1);

namespace WooNooW\Core;

/** The one place that asks whether WooCommerce is there. Valid from `plugins_loaded` on. */
final class Environment
{
    public const MIN_WOOCOMMERCE = '9.0';

    public function state(): StoreState
    {
        $version = $this->wooCommerceVersion();
        // WooCommerce's own switch. Reading the option works with WooCommerce off, and costs no query.
        $hpos = $this->hpos();

        return match (true) {
            $version === null && get_option('woocommerce_version') === false => StoreState::NoStore,
            $version !== null && version_compare($version, self::MIN_WOOCOMMERCE, '<') => StoreState::WooCommerceTooOld,
            !$hpos => StoreState::HposOff,
            $version === null => StoreState::ReadOnly,
            default => StoreState::Ready,
        };
    }

    public function hasWooCommerce(): bool
    {
        return $this->state() === StoreState::Ready;
    }

    public function hpos(): bool
    {
        return get_option('woocommerce_custom_orders_table_enabled') === 'yes';
    }

    public function wooCommerceVersion(): ?string
    {
        return defined('WC_VERSION') ? (string) constant('WC_VERSION') : null;
    }

    /**
     * Why the plugin cannot run, and where to put that right. Null if it can.
     *
     * @return array{message: string, url: string, action: string}|null
     */
    public function problem(): ?array
    {
        $plugins = ['url' => admin_url('plugins.php'), 'action' => __('Go to Plugins', 'woonoow')];

        return match ($this->state()) {
            StoreState::Ready, StoreState::ReadOnly => null,
            StoreState::NoStore => [
                'message' => __(
                    'WooNooW works on a WooCommerce store, and this site has none yet. Install and activate WooCommerce.',
                    'woonoow',
                ),
                'url' => admin_url('plugin-install.php?s=woocommerce&tab=search&type=term'),
                'action' => __('Find WooCommerce', 'woonoow'),
            ],
            StoreState::WooCommerceTooOld => [
                'message' => sprintf(
                    /* translators: 1: required version, 2: installed version */
                    __(
                        'WooNooW needs WooCommerce %1$s or newer, and this site runs %2$s. Update WooCommerce.',
                        'woonoow',
                    ),
                    self::MIN_WOOCOMMERCE,
                    $this->wooCommerceVersion(),
                ),
            ] + $plugins,
            StoreState::HposOff => $this->wooCommerceVersion() === null
                ? [
                        'message' => __(
                            'WooNooW needs high-performance order storage (HPOS). Activate WooCommerce, then turn it on.',
                            'woonoow',
                        ),
                    ] + $plugins
                : [
                    'message' => __(
                        "WooNooW needs WooCommerce's high-performance order storage (HPOS), which is off.",
                        'woonoow',
                    ),
                    'url' => admin_url('admin.php?page=wc-settings&tab=advanced&section=features'),
                    'action' => __('Turn on HPOS', 'woonoow'),
                ],
        };
    }
}
