<?php

declare(strict_types=1);

namespace WooNooW\Admin;

use MO;
use WooNooW\Core\Plugin;

/** The app's messages in a language: one catalogue that serves every chunk, whatever its file is called. */
final readonly class Translations
{
    public function __construct(private Plugin $plugin)
    {
    }

    /**
     * Later files win: the plugin's own, then those installed in wp-content/languages/plugins.
     *
     * @return array<string, mixed>|null Jed's format.
     */
    public function forApp(string $locale): ?array
    {
        if (preg_match('/^\w+$/', $locale) !== 1) {
            return null;
        }
        $messages = [];
        foreach ([$this->plugin->path('languages'), constant('WP_LANG_DIR') . '/plugins'] as $folder) {
            // A language pack has a JSON file for each script; a translator's tool may write only the .mo.
            $scripts = glob("$folder/woonoow-$locale-*.json") ?: [];
            $catalogues = $scripts === [] ? [$this->fromMo("$folder/woonoow-$locale.mo")] : array_map($this->fromJson(...), $scripts);
            $messages = array_replace($messages, ...$catalogues);
        }

        return $messages ?: null;
    }

    /** @return array<string, mixed> */
    private function fromJson(string $path): array
    {
        $data = json_decode((string) file_get_contents($path), true)['locale_data'] ?? [];
        $messages = $data['woonoow'] ?? $data['messages'] ?? null;

        return is_array($messages) ? $messages : [];
    }

    /** @return array<string, mixed> */
    private function fromMo(string $path): array
    {
        $mo = new MO();
        if (!is_readable($path) || !$mo->import_from_file($path)) {
            return [];
        }
        $messages = ['' => ['plural_forms' => $mo->get_header('Plural-Forms') ?: 'nplurals=2; plural=n != 1;']];
        foreach ($mo->entries as $key => $entry) {
            $messages[$key] = $entry->translations;
        }

        return $messages;
    }
}
