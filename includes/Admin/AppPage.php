<?php

declare(strict_types=1);

namespace WooNooW\Admin;

use WooNooW\Core\Environment;

/** The page that the React admin mounts on. */
final readonly class AppPage
{
    public function __construct(
        private Environment $environment,
        private Assets $assets,
        private ForeignAssets $foreignAssets,
        private BootData $boot,
    ) {
    }

    public function load(): void
    {
        if (!$this->environment->state()->canRead() || !$this->assets->areAvailable()) {
            return;
        }
        // The earliest hook in <head>: an inline script placed after a style sheet waits for it.
        add_action('admin_enqueue_scripts', $this->printHead(...), PHP_INT_MIN);
        add_action('admin_enqueue_scripts', $this->assets->enqueueStyles(...));
        add_action('admin_enqueue_scripts', $this->foreignAssets->dequeue(...), PHP_INT_MAX);
        add_action('admin_print_footer_scripts', $this->foreignAssets->dequeue(...), 0);
        add_filter('admin_footer_text', '__return_empty_string', PHP_INT_MAX);
        add_filter('update_footer', '__return_empty_string', PHP_INT_MAX);
        // It would swap emoji in customers' notes for images behind React's back.
        remove_action('admin_print_scripts', 'print_emoji_detection_script');
    }

    public function render(): void
    {
        if (!$this->environment->state()->canRead()) {
            // RequirementNotice says why, and WordPress moves it under this heading.
            echo '<div class="wrap"><h1>WooNooW</h1></div>';

            return;
        }
        if (!$this->assets->areAvailable()) {
            printf(
                '<div class="wrap"><h1>WooNooW</h1><div class="notice notice-error"><p>%s</p></div></div>',
                esc_html__('The admin app has not been built. Run "npm run build" in the plugin\'s folder, or install a release zip.', 'woonoow'),
            );

            return;
        }
        printf(
            '<div id="woonoow-admin-app" dir="%s"><noscript>%s</noscript></div>',
            is_rtl() ? 'rtl' : 'ltr',
            esc_html__('WooNooW needs JavaScript.', 'woonoow'),
        );
        wp_print_inline_script_tag($this->inline('early-appearance.js'));
        // The browser can get on with styles and scripts while the orders are read.
        flush();
        wp_print_inline_script_tag($this->assign(['WNW_FIRST_ORDERS' => $this->boot->firstOrders()]));
        $this->assets->printScripts();
    }

    private function printHead(): void
    {
        wp_print_inline_script_tag($this->assign($this->boot->globals()) . $this->inline('early-request.js'));
        $this->assets->printPreloads();
    }

    /** @param array<string, mixed> $globals */
    private function assign(array $globals): string
    {
        $script = '';
        foreach ($globals as $name => $value) {
            $json = wp_json_encode($value, JSON_HEX_TAG | JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE) ?: 'null';
            $script .= "window.$name = $json;\n";
        }

        return $script;
    }

    private function inline(string $file): string
    {
        return (string) file_get_contents(__DIR__ . "/inline/$file");
    }
}
