<?php

/**
 * Plugin Name: WooNooW benchmark probe
 * Description: Notes the queries and peak memory of jobs, and of requests that ask for it. Turns result caches off.
 */

declare(strict_types=1);

add_filter('woocommerce_analytics_report_should_use_cache', '__return_false');

if (isset($_SERVER['HTTP_X_PROBE']) || wp_doing_cron()) {
    add_action('shutdown', static function (): void {
        $line = json_encode(['queries' => get_num_queries(), 'memory' => memory_get_peak_usage(true)]);
        file_put_contents(__DIR__ . '/probe.log', "$line\n", FILE_APPEND | LOCK_EX);
    }, PHP_INT_MAX);
}
