<?php

declare(strict_types=1);

namespace WooNooW\Admin;

use WooNooW\Core\Plugin;

/**
 * The app's scripts and styles: from Vite's manifest, or from its development server.
 *
 * @phpstan-type Chunk array{file: string, css?: list<string>, assets?: list<string>, imports?: list<string>}
 */
final class Assets
{
    private const DIST = 'admin-spa/dist/';
    private const ENTRY = 'src/main.tsx';

    /** @var array<string, Chunk>|null */
    private ?array $manifest = null;

    public function __construct(private readonly Plugin $plugin)
    {
    }

    public function isDev(): bool
    {
        return (bool) apply_filters('woonoow/admin_is_dev', defined('WNW_DEV') && constant('WNW_DEV'));
    }

    public function areAvailable(): bool
    {
        return $this->isDev() || isset($this->manifest()[self::ENTRY]);
    }

    public function enqueueStyles(): void
    {
        foreach ($this->chunks() as $chunk) {
            foreach ($chunk['css'] ?? [] as $file) {
                wp_enqueue_style('woonoow-' . basename($file, '.css'), $this->url($file), [], null);
            }
        }
    }

    public function printPreloads(): void
    {
        foreach ($this->chunks() as $chunk) {
            printf('<link rel="modulepreload" href="%s">' . "\n", esc_url($this->url($chunk['file'])));
            // A font that arrives after the first screen has it laid out twice.
            foreach (preg_grep('/-latin-wght-/', $chunk['assets'] ?? []) ?: [] as $font) {
                printf('<link rel="preload" as="font" crossorigin href="%s">' . "\n", esc_url($this->url($font)));
            }
        }
    }

    /**
     * Printed by hand, since WordPress 6.1 cannot enqueue a module. The address has no version: chunks import
     * the entry by its bare name, and a second address would be a second copy of the app.
     */
    public function printScripts(): void
    {
        if (!$this->isDev()) {
            // `async`, or it would wait for all of wp-admin's footer scripts.
            wp_print_script_tag(['type' => 'module', 'async' => true, 'src' => $this->url($this->manifest()[self::ENTRY]['file'])]);

            return;
        }
        $server = untrailingslashit((string) apply_filters('woonoow/admin_dev_server', 'http://127.0.0.1:5173'));
        foreach (['@vite/client', 'src/dev.ts'] as $path) {
            wp_print_script_tag(['type' => 'module', 'src' => "$server/$path"]);
        }
    }

    /**
     * The entry and all that it imports statically.
     *
     * @return array<string, Chunk>
     */
    private function chunks(): array
    {
        $chunks = [];
        $waiting = $this->isDev() ? [] : [self::ENTRY];
        while (($name = array_shift($waiting)) !== null) {
            if (!isset($chunks[$name])) {
                $chunks[$name] = $this->manifest()[$name];
                array_push($waiting, ...$chunks[$name]['imports'] ?? []);
            }
        }

        return $chunks;
    }

    /** @return array<string, Chunk> */
    private function manifest(): array
    {
        $path = $this->plugin->path(self::DIST . 'manifest.json');

        return $this->manifest ??= (is_readable($path) ? json_decode((string) file_get_contents($path), true) : null) ?? [];
    }

    private function url(string $file): string
    {
        return $this->plugin->url(self::DIST . $file);
    }
}
