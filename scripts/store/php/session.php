<?php

/**
 * Signs a user in as wp-login.php would, making the user first if need be.
 *
 * @var array{role: string, login: string, name: string} $args
 */

declare(strict_types=1);

if (get_role($args['role']) === null) {
    throw new RuntimeException('This store has no such role: ' . esc_html($args['role']));
}

$email = "{$args['login']}@example.com";
$id = username_exists($args['login']) ?: wp_insert_user([
    'user_login' => $args['login'],
    'user_email' => $email,
    'user_pass' => wp_generate_password(),
    'display_name' => $args['name'],
    'role' => $args['role'],
]);
if (is_wp_error($id)) {
    throw new RuntimeException(esc_html($id->get_error_message()));
}

$expires = strtotime('+1 day');
$token = WP_Session_Tokens::get_instance($id)->create($expires);
$cookies = [
    constant('AUTH_COOKIE') => wp_generate_auth_cookie($id, $expires, 'auth', $token),
    constant('LOGGED_IN_COOKIE') => wp_generate_auth_cookie($id, $expires, 'logged_in', $token),
];

// A nonce belongs to the session that the cookie names.
$_COOKIE = $cookies;
wp_set_current_user($id);

return ['userId' => $id, 'email' => $email, 'cookies' => $cookies, 'nonce' => wp_create_nonce('wp_rest')];
