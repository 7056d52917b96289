<?php

/**
 * Turns a newly activated WooCommerce into an open shop on HPOS.
 */

declare(strict_types=1);

// WooCommerce includes its order tables when it believes that they are being kept in step.
$inStep = static fn (): string => 'yes';
add_filter('pre_option_woocommerce_custom_orders_table_data_sync_enabled', $inStep);
WC_Install::create_tables();
remove_filter('pre_option_woocommerce_custom_orders_table_data_sync_enabled', $inStep);

update_option('woocommerce_custom_orders_table_data_sync_enabled', 'no');
update_option('woocommerce_custom_orders_table_enabled', 'yes');
update_option('woocommerce_coming_soon', 'no');
update_option('woocommerce_allow_tracking', 'no');
update_option('woocommerce_show_marketplace_suggestions', 'no');
update_option('woocommerce_onboarding_profile', ['skipped' => true]);
delete_transient('_wc_activation_redirect');
