<?php

declare(strict_types=1);

namespace WooNooW\Core;

/** Tells those who can act on it why the plugin is not running. */
final readonly class RequirementNotice implements Hooks
{
    private const SCREENS = ['dashboard', 'plugins', 'toplevel_page_woonoow', 'woocommerce_page_wc-settings'];

    public function __construct(private Environment $environment)
    {
    }

    public function register(): void
    {
        add_action('admin_notices', $this->render(...));
    }

    private function render(): void
    {
        $problem = $this->environment->problem();
        if (
            $problem === null ||
            !in_array(get_current_screen()?->id, self::SCREENS, true) ||
            !(current_user_can('activate_plugins') || current_user_can('edit_shop_orders'))
        ) {
            return;
        }
        printf(
            '<div class="notice notice-error woonoow-requirement"><p>%s</p><p><a class="button button-primary" href="%s">%s</a></p></div>',
            esc_html($problem['message']),
            esc_url($problem['url']),
            esc_html($problem['action']),
        );
    }
}
