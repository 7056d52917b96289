<?php

declare(strict_types=1);

namespace WooNooW\Api;

use WP_Error;

/**
 * Checks input against a route's schema and returns it typed. WordPress judges each value; walking the structure here
 * finds every fault, each with its path, where WordPress stops at the first.
 */
final class Validator
{
    /** @var array<string, string> */
    private array $errors = [];

    /**
     * @param array<string, mixed> $schema
     * @param array<mixed> $input
     * @return array<string, mixed> Without the keys that the schema does not know.
     */
    public static function check(array $schema, array $input): array
    {
        $validator = new self();
        $values = $schema === [] ? [] : $validator->object($schema, $input, '');
        ApiError::refuseAny($validator->errors);

        return $values;
    }

    /** @param array<string, mixed> $schema */
    private function walk(array $schema, mixed $value, string $path): mixed
    {
        $type = $schema['type'];
        if ($type === 'string' && (is_int($value) || is_float($value))) {
            $value = (string) $value;
        }
        if (is_string($value)) {
            if (preg_match('//u', $value) !== 1) {
                return $this->fail($path, __('This is not valid UTF-8 text.', 'woonoow'));
            }
            $value = $this->clean($value, ($schema['format'] ?? '') === 'multiline');
        }
        $shallow = array_diff_key($schema, array_flip(['properties', 'required', 'additionalProperties', 'items']));
        $verdict = rest_validate_value_from_schema($value, $shallow, __('This', 'woonoow'));
        if (is_wp_error($verdict)) {
            return $this->fail($path, $this->explain($verdict, $schema));
        }
        if (($schema['format'] ?? '') === 'date' && !$this->isDay($value)) {
            return $this->fail($path, __('Enter a real date as YYYY-MM-DD.', 'woonoow'));
        }

        return match ($type) {
            'object' => $this->object($schema, rest_sanitize_object($value), "$path."),
            'array' => array_map(
                fn (int $index, mixed $item): mixed => $this->walk($schema['items'], $item, "$path.$index"),
                array_keys(rest_sanitize_array($value)),
                rest_sanitize_array($value),
            ),
            'string' => $value,
            default => rest_sanitize_value_from_schema($value, $shallow),
        };
    }

    /**
     * @param array<string, mixed> $schema
     * @param array<mixed> $input
     * @return array<string, mixed>
     */
    private function object(array $schema, array $input, string $prefix): array
    {
        $values = [];
        foreach (
            $schema['properties'] ?? array_fill_keys(array_keys($input), $schema['additionalProperties']) as $key => $property
        ) {
            $value = $input[$key] ?? null;
            // A form leaves an unused number or date empty; an empty text means "clear it".
            $blank =
                $value === '' &&
                ($property['type'] !== 'string' ||
                    isset($property['pattern']) ||
                    ($property['format'] ?? '') === 'date');
            if ($value !== null && !$blank) {
                $values[(string) $key] = $this->walk($property, $value, $prefix . $key);
            } elseif (isset($property['default'])) {
                $values[(string) $key] = $property['default'];
            } elseif (in_array($key, $schema['required'] ?? [], true)) {
                $this->fail($prefix . $key, __('This is required.', 'woonoow'));
            }
        }

        return $values;
    }

    private function clean(string $text, bool $multiline): string
    {
        $text = (string) preg_replace(['/\r\n?/', '/[\x00-\x08\x0B\x0C\x0E-\x1F\x7F]/'], ["\n", ''], $text);

        return trim($multiline ? $text : strtr($text, "\n\t", '  '));
    }

    /** @param array<string, mixed> $schema */
    private function explain(WP_Error $error, array $schema): string
    {
        return match (true) {
            ($schema['format'] ?? '') === 'decimal' => str_contains($schema['pattern'], '-')
                ? __('Enter an amount such as 12.50.', 'woonoow')
                : __('Enter an amount of zero or more, such as 12.50.', 'woonoow'),
            $error->get_error_code() === 'rest_too_short' && $schema['minLength'] === 1 => __(
                'This is required.',
                'woonoow',
            ),
            $error->get_error_code() === 'rest_too_few_items' && $schema['minItems'] === 1 => __(
                'Add at least one.',
                'woonoow',
            ),
            default => $error->get_error_message(),
        };
    }

    private function isDay(string $value): bool
    {
        return preg_match('/^([12]\d{3})-(\d\d)-(\d\d)$/', $value, $parts) === 1 &&
            checkdate((int) $parts[2], (int) $parts[3], (int) $parts[1]);
    }

    private function fail(string $path, string $message): null
    {
        $this->errors[$path] = $message;

        return null;
    }
}
