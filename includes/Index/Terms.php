<?php

declare(strict_types=1);

namespace WooNooW\Index;

use Normalizer;

/**
 * Turns text into search terms: lower case, without accents or punctuation. A term is found by any prefix of it.
 *
 * `%` counts as a letter, so that "50%" does not find "500 ml".
 */
final class Terms
{
    private const MAX_BYTES = 60;
    private const NOT_A_LETTER = '/[^\p{L}\p{N}\p{M}\p{So}%]+/u';
    private const UNSPACED = '/[\p{Han}\p{Hiragana}\p{Katakana}\p{Hangul}\p{Thai}]/u';
    private const TWO_DIGIT_CALLING_CODE = '/^(2[07]|3[0-469]|4[013-9]|5[1-8]|6[0-6]|8[1246]|9[0-58])/';

    /**
     * Each word, and each run without a space as a whole: `Jean-Luc` gives jean, luc and jeanluc.
     *
     * @return list<string>
     */
    public static function ofText(string $text): array
    {
        $spelledOut = strtr($text, ['ä' => 'ae', 'ö' => 'oe', 'ü' => 'ue', 'Ä' => 'ae', 'Ö' => 'oe', 'Ü' => 'ue']);
        $folded = self::fold($spelledOut === $text ? $text : "$text $spelledOut");
        $joined = preg_replace('/[^\p{L}\p{N}\p{M}\p{So}%\s\p{Z}]+/u', '', $folded);
        $terms =
            preg_split(
                self::NOT_A_LETTER,
                $joined === $folded ? $folded : "$folded $joined",
                -1,
                PREG_SPLIT_NO_EMPTY,
            ) ?:
            [];
        if (self::isUnspaced($text)) {
            // These scripts do not mark where a word starts, so one may start anywhere.
            foreach (array_filter($terms, self::isUnspaced(...)) as $term) {
                for ($start = min(mb_strlen($term), 30) - 1; $start > 0; $start--) {
                    $terms[] = mb_substr($term, $start);
                }
            }
        }
        foreach ($terms as $index => $term) {
            if (strlen($term) > self::MAX_BYTES) {
                $terms[$index] = self::cut($term);
            }
        }

        return $terms;
    }

    /** @return list<string> */
    public static function ofEmail(string $email): array
    {
        [$local, $domain] = explode('@', self::fold("$email@"));
        $words = preg_split(self::NOT_A_LETTER, $local, -1, PREG_SPLIT_NO_EMPTY) ?: [];
        $domain = (string) preg_replace(self::NOT_A_LETTER, '', $domain);

        return array_map(
            self::cut(...),
            array_values(array_diff([...$words, $domain, implode($words) . $domain], [''])),
        );
    }

    /**
     * The digits as written, without the country's calling code, and the last seven.
     *
     * @return list<string>
     */
    public static function ofPhone(string $phone): array
    {
        $digits = self::digits($phone);

        return $digits === '' ? [] : [self::cut($digits), self::cut(self::nationalNumber($phone)), substr($digits, -7)];
    }

    /** The form that `#1042` looks for, which nothing but an order's number has. */
    public static function ofOrderNumber(string $number): string
    {
        return '#' . self::compact($number);
    }

    /** Text cannot produce this term, so it serves as a filter. */
    public static function ofProduct(int $id): string
    {
        return "*$id";
    }

    /** Stands for an item's name and SKUs, whose words are then stored once and not for every order. */
    public static function ofGoods(string $words): string
    {
        return '~' . hash('xxh64', $words);
    }

    public static function nationalNumber(string $phone): string
    {
        $digits = self::digits($phone);
        if (preg_match('/^\D*(\+|00)/', $phone) === 1 || preg_match('/^\D*1(\D*\d){10}$/', $phone) === 1) {
            $length =
                preg_match('/^[17]/', $digits) === 1
                    ? 1
                    : (preg_match(self::TWO_DIGIT_CALLING_CODE, $digits) === 1
                        ? 2
                        : 3);

            return ltrim(substr($digits, $length), '0') ?: $digits;
        }

        return $digits;
    }

    /** Without leading zeros, which are a trunk or international prefix. */
    public static function digits(string $phone): string
    {
        return ltrim((string) preg_replace('/\D+/', '', $phone), '0');
    }

    public static function compact(string $text): string
    {
        return self::cut(implode('', array_merge(...self::runs($text))));
    }

    public static function isUnspaced(string $text): bool
    {
        return preg_match(self::UNSPACED, $text) === 1;
    }

    /** @return list<non-empty-list<string>> The words of each run of text between spaces. */
    public static function runs(string $text): array
    {
        $runs = [];
        foreach (preg_split('/[\s\p{Z}]+/u', self::fold($text)) ?: [] as $run) {
            $words = preg_split(self::NOT_A_LETTER, $run, -1, PREG_SPLIT_NO_EMPTY);
            if ($words) {
                $runs[] = array_map(self::cut(...), $words);
            }
        }

        return $runs;
    }

    public static function cut(string $term): string
    {
        return substr($term, 0, self::MAX_BYTES);
    }

    private static function fold(string $text): string
    {
        if (preg_match('/[\x80-\xFF]/', $text) !== 1) {
            return strtolower($text);
        }
        // With a fixed locale, or a German site would turn ü into ue here and not on the next server.
        $text = remove_accents(strtr($text, ['ß' => 'ss', 'ẞ' => 'ss']), 'en_US');
        if (class_exists(Normalizer::class)) {
            $bare = preg_replace(
                '/[\x{300}-\x{36F}\x{591}-\x{5C7}\x{64B}-\x{65F}]+/u',
                '',
                (string) Normalizer::normalize($text, Normalizer::NFKD),
            );
            $text = (string) Normalizer::normalize((string) $bare, Normalizer::NFC);
        }

        return strtr(function_exists('mb_strtolower') ? mb_strtolower($text) : strtolower($text), ['ς' => 'σ']);
    }
}
