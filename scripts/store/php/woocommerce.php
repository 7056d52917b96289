<?php

/**
 * Turns a newly activated WooCommerce into an open shop on HPOS.
 */

declare(strict_types=1);

use Automattic\WooCommerce\Internal\DataStores\Orders\DataSynchronizer;

$synchronizer = wc_get_container()->get(DataSynchronizer::class);
if (!$synchronizer->check_orders_table_exists()) {
    $synchronizer->create_database_tables();
}

update_option('woocommerce_custom_orders_table_data_sync_enabled', 'no');
update_option('woocommerce_custom_orders_table_enabled', 'yes');
update_option('woocommerce_coming_soon', 'no');
update_option('woocommerce_allow_tracking', 'no');
update_option('woocommerce_show_marketplace_suggestions', 'no');
update_option('woocommerce_onboarding_profile', ['skipped' => true]);
delete_transient('_wc_activation_redirect');
