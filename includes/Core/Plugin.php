<?php

declare(strict_types=1);

namespace WooNooW\Core;

use Automattic\WooCommerce\Utilities\FeaturesUtil;
use wpdb;

/** Starts the plugin, and knows where its files are. */
final class Plugin
{
    public const VERSION = '0.1.0';

    private readonly Container $container;

    private function __construct(public readonly string $file)
    {
        $this->container = new Container(
            [
                self::class => fn (): self => $this,
                wpdb::class => static fn (): wpdb => $GLOBALS['wpdb'],
            ] + Features::factories(),
        );
    }

    public static function start(string $file): void
    {
        $plugin = new self($file);
        add_action('plugins_loaded', $plugin->boot(...));
        add_action('before_woocommerce_init', static function () use ($file): void {
            if (class_exists(FeaturesUtil::class)) {
                FeaturesUtil::declare_compatibility('custom_order_tables', $file);
                FeaturesUtil::declare_compatibility('cart_checkout_blocks', $file);
            }
        });
        register_activation_hook(
            $file,
            static fn (bool $network) => $plugin->container->get(Lifecycle::class)->activate($network),
        );
        register_deactivation_hook(
            $file,
            static fn (bool $network) => $plugin->container->get(Lifecycle::class)->deactivate($network),
        );
    }

    public static function uninstall(string $file): void
    {
        (new self($file))->container->get(Lifecycle::class)->uninstall();
    }

    public function path(string $relative): string
    {
        return dirname($this->file) . '/' . $relative;
    }

    public function url(string $relative): string
    {
        return plugins_url($relative, $this->file);
    }

    private function boot(): void
    {
        $this->container->get(Lifecycle::class)->upgrade();
        add_action(
            'init',
            fn () => load_plugin_textdomain('woonoow', false, dirname(plugin_basename($this->file)) . '/languages'),
            0,
        );

        $hooks = [
            ...Features::ALWAYS,
            ...$this->container->get(Environment::class)->hasWooCommerce() ? Features::WITH_WOOCOMMERCE : [],
            ...is_admin() ? Features::ADMIN : [],
            ...defined('WP_CLI') ? Features::CLI : [],
        ];
        foreach ($hooks as $class) {
            $this->container->get($class)->register();
        }
    }
}
