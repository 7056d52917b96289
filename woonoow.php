<?php

/**
 * Plugin Name: WooNooW
 * Description: The speed and polish of a hosted platform for your WooCommerce store.
 * Version: 0.1.0
 * Requires at least: 6.1
 * Requires PHP: 8.2
 * WC requires at least: 9.0
 * WC tested up to: 10.0
 * Author: WooNooW
 * License: GPL-2.0-or-later
 * Text Domain: woonoow
 * Domain Path: /languages
 */

// This file keeps to PHP 7.0's syntax, so that an old PHP reaches the notice below.

declare(strict_types=1);

defined('ABSPATH') || exit;

if (version_compare(PHP_VERSION, '8.2', '<')) {
    add_action('admin_notices', static function () {
        load_plugin_textdomain('woonoow', false, dirname(plugin_basename(__FILE__)) . '/languages');
        printf('<div class="notice notice-error"><p>%s</p></div>', esc_html(sprintf(
            /* translators: 1: required version, 2: installed version */
            __('WooNooW needs PHP %1$s or newer, and this site runs %2$s. Ask your host to update PHP.', 'woonoow'),
            '8.2',
            PHP_VERSION
        )));
    });

    return;
}

require_once __DIR__ . '/includes/autoload.php';

WooNooW\Core\Plugin::start(__FILE__);
