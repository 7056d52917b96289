<?php

declare(strict_types=1);

namespace WooNooW\Core;

/** Moves text in and out of the HTML that WordPress stores it in. */
final class Text
{
    public static function decode(string $text): string
    {
        return html_entity_decode($text, ENT_QUOTES | ENT_HTML5, 'UTF-8');
    }

    public static function fromHtml(string $html): string
    {
        // Only real tags go: strip_tags() would also eat "< 5 kg" and all that follows it.
        $text = preg_replace(
            ['~<(script|style)\b.*?</\1>~is', '~<br\s*/?>\n?|</(p|li|div|h\d)>\n?~i', '~</?[a-z][^<>]*>~i'],
            ['', "\n", ''],
            $html,
        );

        return trim(self::decode($text ?? $html));
    }

    /** Leaves quotes alone, since WordPress turns them into typographic ones. */
    public static function toHtml(string $text): string
    {
        return htmlspecialchars($text, ENT_NOQUOTES | ENT_SUBSTITUTE, 'UTF-8');
    }

    /** `awaiting-pickup` becomes `Awaiting pickup`. */
    public static function humanize(string $slug): string
    {
        return ucfirst(trim(str_replace(['-', '_'], ' ', $slug)));
    }
}
