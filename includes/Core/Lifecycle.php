<?php

declare(strict_types=1);

namespace WooNooW\Core;

use Closure;
use Throwable;
use WooNooW\Admin\Preferences;
use WooNooW\Index\IndexState;

/** Activation, upgrade, deactivation and removal, on each site that they concern. */
final readonly class Lifecycle
{
    /** The version that last set this site up. Empty after activation, so that the next request does it again. */
    private const OPTION = 'woonoow_version';

    public function __construct(private Container $container)
    {
    }

    public function activate(bool $network): void
    {
        $this->onSites($network, static fn () => update_option(self::OPTION, '', true));
    }

    /** Runs on every request, and costs one autoloaded option when there is nothing to do. */
    public function upgrade(): void
    {
        $known = get_option(self::OPTION);
        $current = Plugin::VERSION . '/' . Migrations::LATEST;
        if (!$this->container->get(Environment::class)->state()->canRead()) {
            // Nothing marks orders as changed now, so the way back is the same as after activation.
            if ($known) {
                update_option(self::OPTION, '', true);
            }

            return;
        }
        if ($known === $current) {
            return;
        }
        try {
            $this->container->get(Migrations::class)->run();
            if (!$known) {
                // Orders may have changed in any way while the plugin was off.
                $this->container->get(IndexState::class)->startPass();
            }
            update_option(self::OPTION, $current, true);
            add_action('wp_loaded', $this->container->get(Jobs::class)->resume(...));
        } catch (Throwable $error) {
            // The shop must keep selling; the next request tries again.
            Log::error('Setting up the database failed.', $error);
        }
    }

    public function deactivate(bool $network): void
    {
        $this->onSites($network, fn () => $this->container->get(Jobs::class)->cancelAll());
    }

    /** Orders keep their shipments and notes, which are WooCommerce's data. */
    public function uninstall(): void
    {
        $this->onSites(true, function (): void {
            $this->container->get(Migrations::class)->dropAll();
            $db = $this->container->get(Database::class);
            array_map(
                delete_option(...),
                $db->column('SELECT option_name FROM {options} WHERE option_name LIKE ?', [
                    $db->like('woonoow_') . '%',
                ]),
            );
            delete_metadata('user', 0, $GLOBALS['wpdb']->get_blog_prefix() . Preferences::OPTION, '', true);
        });
    }

    private function onSites(bool $all, Closure $work): void
    {
        if (!$all || !is_multisite()) {
            $work();

            return;
        }
        foreach (get_sites(['fields' => 'ids', 'number' => 0]) as $site) {
            switch_to_blog($site);
            $work();
            restore_current_blog();
        }
    }
}
