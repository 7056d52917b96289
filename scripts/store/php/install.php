<?php

/**
 * Installs WordPress.
 *
 * @var array{user: string, password: string, permalinks: string} $args
 */

declare(strict_types=1);

require_once constant('ABSPATH') . 'wp-admin/includes/upgrade.php';

// The installer would mail the owner, and request a post to find out whether pretty permalinks work.
add_filter('pre_wp_mail', '__return_true');
add_filter('pre_http_request', static fn (): WP_Error => new WP_Error('installing', 'Not while installing.'));

wp_install('WooNooW store', $args['user'], 'owner@example.com', false, '', $args['password']);

update_option('permalink_structure', $args['permalinks']);
update_option('rewrite_rules', '');
// Until an administrator's browser has answered this, every admin page asks three times.
update_option('can_compress_scripts', 0);
update_option('admin_email_lifespan', PHP_INT_MAX);
