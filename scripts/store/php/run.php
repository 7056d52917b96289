<?php

/**
 * Runs the posted code inside WordPress. It lies outside the web root: only FPM's private socket leads here.
 */

declare(strict_types=1);

// A web request can reach this file through the linked checkout, but cannot set this variable.
$woonoowRoot = getenv('WOONOOW_ROOT');
if ($woonoowRoot === false) {
    http_response_code(404);
    exit;
}

$woonoowCall = json_decode((string) file_get_contents('php://input'), true, flags: JSON_THROW_ON_ERROR);
foreach ($woonoowCall['constants'] as $woonoowName => $woonoowValue) {
    define($woonoowName, $woonoowValue);
}
$_SERVER['REQUEST_METHOD'] = 'GET';
set_time_limit(0);

ob_start();
require $woonoowRoot . '/wp-load.php';

try {
    $woonoowValue = (static fn (string $code, mixed $args): mixed => eval('global $wpdb; ' . $code))($woonoowCall['code'], $woonoowCall['args']);
    $woonoowAnswer = json_encode(['value' => $woonoowValue], JSON_THROW_ON_ERROR | JSON_INVALID_UTF8_SUBSTITUTE);
} catch (Throwable $error) {
    $woonoowAnswer = json_encode(['error' => (string) $error], JSON_INVALID_UTF8_SUBSTITUTE);
}

// phpcs:ignore WordPress.Security.EscapeOutput -- JSON for the calling script.
echo $woonoowCall['mark'], $woonoowAnswer, $woonoowCall['mark'];
