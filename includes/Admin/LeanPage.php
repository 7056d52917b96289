<?php

declare(strict_types=1);

namespace WooNooW\Admin;

use WooNooW\Core\HookCallbacks;

/** Spares our own page the work that WordPress and WooCommerce do on every screen for the sake of others. */
final class LeanPage
{
    /** No editor opens here, and no block is drawn. */
    private const FOR_THE_EDITOR = [
        'Automattic\WooCommerce\Blocks\BlockPatterns' => 'register_block_patterns',
        'Automattic\WooCommerce\Blocks\BlockTypesController' => 'register_blocks',
    ];

    public static function prepare(): void
    {
        $forTheEditor = static fn (mixed $callback): bool => HookCallbacks::isOneOf($callback, self::FOR_THE_EDITOR);
        add_action('init', static fn () => HookCallbacks::remove('init', $forTheEditor), PHP_INT_MIN);
        add_action('admin_init', static function (): void {
            remove_action('admin_print_styles', 'wp_print_font_faces', 50);
            remove_action('admin_print_styles', 'wp_print_font_faces_from_style_variations', 50);
        });
        // The badge in WooCommerce's submenu counts all orders, which takes longer than our whole list.
        add_filter('woocommerce_include_processing_order_count_in_menu', '__return_false');
    }
}
