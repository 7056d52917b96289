<?php

declare(strict_types=1);

defined('WP_UNINSTALL_PLUGIN') || exit;

if (version_compare(PHP_VERSION, '8.2', '<')) {
    return;
}

require_once __DIR__ . '/includes/autoload.php';

WooNooW\Core\Plugin::uninstall(__DIR__ . '/woonoow.php');
