<?php

/**
 * Plugin Name: WooNooW local store
 * Description: Keeps this store on this machine: mail goes to a folder, and nothing is requested from outside.
 */

declare(strict_types=1);

namespace WooNooW\LocalStore;

use PHPMailer\PHPMailer\PHPMailer;
use WP_Error;

add_action('phpmailer_init', static function (PHPMailer $mailer): void {
    $mailer->isSMTP();
    $mailer->Host = '127.0.0.1';
    $mailer->Port = (int) constant('WOONOOW_STORE_SMTP_PORT');
    $mailer->SMTPAutoTLS = false;
    // PHPMailer writes line by line, and would wait 40 ms for a delayed acknowledgement.
    $mailer->SMTPOptions = ['socket' => ['tcp_nodelay' => true]];
}, 0);

// Last, so that a plugin which answers a request itself is left to do so.
add_filter('pre_http_request', static function (mixed $answer, array $request, string $url): mixed {
    $host = (string) wp_parse_url($url, PHP_URL_HOST);
    if ($answer !== false || in_array($host, ['127.0.0.1', 'localhost', '[::1]'], true)) {
        return $answer;
    }

    return new WP_Error('http_request_not_executed', "The local store makes no outside requests, and $host is outside.");
}, PHP_INT_MAX, 3);

// Update checks raise a warning each time they are refused.
foreach (['core', 'plugins', 'themes'] as $kind) {
    remove_action('admin_init', "_maybe_update_$kind");
}
remove_action('init', 'wp_schedule_update_checks');
foreach (['load-plugins.php', 'load-themes.php', 'load-update.php', 'load-update-core.php'] as $hook) {
    remove_action($hook, 'wp_update_plugins');
    remove_action($hook, 'wp_update_themes');
}

// What a page would make the browser fetch from elsewhere.
add_filter('pre_get_avatar_data', static fn (array $avatar): array => ['url' => plugins_url('avatar.svg', __FILE__)] + $avatar);
add_filter('wp_resource_hints', '__return_empty_array', PHP_INT_MAX);
remove_action('wp_head', 'print_emoji_detection_script', 7);
remove_action('embed_head', 'print_emoji_detection_script');
remove_filter('wp_mail', 'wp_staticize_emoji_for_email');
add_action('admin_init', static function (): void {
    remove_action('admin_print_scripts', 'print_emoji_detection_script');
});

add_filter('woocommerce_enable_setup_wizard', '__return_false');
add_filter('woocommerce_prevent_automatic_wizard_redirect', '__return_true');

// The store's job runner is the only one, so that pausing it pauses all jobs.
add_filter('action_scheduler_allow_async_request_runner', '__return_false');

// Deleting or replacing the linked plugin from wp-admin would erase the checkout.
function protectCheckout(string $folder): void
{
    if ($folder === 'woonoow' && is_link(constant('WP_PLUGIN_DIR') . '/woonoow')) {
        wp_die('This plugin is a link to your checkout. To try a zip, start a store with --zip.');
    }
}
add_action('delete_plugin', static fn (string $plugin) => protectCheckout(dirname($plugin)));
add_filter('upgrader_source_selection', static function (mixed $source): mixed {
    protectCheckout(is_string($source) ? basename($source) : '');

    return $source;
});

// A notice raised inside WordPress names WordPress's file. The log also says when the plugin made the call.
set_error_handler(static function (int $level, string $message, string $file, int $line): bool {
    $plugin = (error_reporting() & $level) === 0 ? false : realpath(constant('WP_PLUGIN_DIR') . '/woonoow');
    if ($plugin === false) {
        return false;
    }
    $own = '~^' . preg_quote($plugin, '~') . '/(includes/|[^/]+$)~';
    foreach (debug_backtrace(DEBUG_BACKTRACE_IGNORE_ARGS) as $frame) {
        if (isset($frame['file'], $frame['line']) && preg_match($own, $frame['file']) === 1) {
            if ($frame['file'] !== $file) {
                error_log("PHP Notice caused by {$frame['file']}:{$frame['line']}: $message in $file on line $line");
            }
            break;
        }
    }

    return false;
});
