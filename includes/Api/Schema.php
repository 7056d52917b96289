<?php

declare(strict_types=1);

namespace WooNooW\Api;

/**
 * Builds the JSON Schemas that routes declare. Calls nothing of WordPress, so types can be generated without it.
 *
 * @phpstan-type Node array<string, mixed>
 */
final class Schema
{
    public const MAX_PER_PAGE = 100;

    /**
     * A key that ends in `?` is optional.
     *
     * @param array<string, Node> $properties
     * @param string|null $title Name of the generated TypeScript type.
     * @return Node
     */
    public static function object(array $properties, ?string $title = null): array
    {
        $schema = ['type' => 'object', 'properties' => [], 'required' => [], 'additionalProperties' => false];
        foreach ($properties as $key => $property) {
            $name = rtrim($key, '?');
            $schema['properties'][$name] = $property;
            if ($name === $key) {
                $schema['required'][] = $name;
            }
        }

        return $title === null ? $schema : ['title' => $title] + $schema;
    }

    /**
     * @param Node $value
     * @return Node
     */
    public static function map(array $value): array
    {
        return ['type' => 'object', 'additionalProperties' => $value];
    }

    /**
     * @param Node $item
     * @return Node
     */
    public static function list(array $item, ?int $max = null, int $min = 0): array
    {
        return ['type' => 'array', 'items' => $item] + array_filter(['minItems' => $min, 'maxItems' => $max]);
    }

    /** @return Node */
    public static function string(?int $max = null, int $min = 0): array
    {
        return ['type' => 'string'] + array_filter(['minLength' => $min, 'maxLength' => $max]);
    }

    /**
     * @param list<string> $values
     * @return Node
     */
    public static function enum(array $values): array
    {
        return ['type' => 'string', 'enum' => $values];
    }

    /** @return Node */
    public static function integer(int $min = 0, int $max = 9007199254740991): array
    {
        return ['type' => 'integer', 'minimum' => $min, 'maximum' => $max];
    }

    /** @return Node */
    public static function id(): array
    {
        return self::integer(1);
    }

    /** @return Node */
    public static function number(): array
    {
        return ['type' => 'number'];
    }

    /** @return Node */
    public static function boolean(): array
    {
        return ['type' => 'boolean'];
    }

    /** @return Node */
    public static function money(): array
    {
        return ['type' => 'string', 'format' => 'decimal', 'pattern' => '^-?\d+(\.\d+)?$'];
    }

    /**
     * Money as typed: bounded, so that sums fit an integer.
     *
     * @return Node
     */
    public static function amount(bool $signed = false): array
    {
        return ['pattern' => '^' . ($signed ? '-?' : '') . '\d{1,11}(\.\d{1,6})?$'] + self::money();
    }

    /** @return Node */
    public static function time(): array
    {
        return ['type' => 'string', 'format' => 'date-time'];
    }

    /** @return Node */
    public static function day(): array
    {
        return ['type' => 'string', 'format' => 'date'];
    }

    /**
     * @param Node $schema
     * @return Node
     */
    public static function nullable(array $schema): array
    {
        return ['type' => [$schema['type'], 'null']] + $schema;
    }

    /**
     * @param Node $schema
     * @return Node
     */
    public static function describe(string $description, array $schema): array
    {
        return ['description' => $description] + $schema;
    }

    /**
     * The `search`, `page` and `per_page` of every list.
     *
     * @return array<string, Node>
     */
    public static function paging(): array
    {
        return [
            'search?' => self::string(200),
            'page?' => ['default' => 1] + self::integer(1, 1000000),
            'per_page?' => ['default' => 20] + self::integer(1, self::MAX_PER_PAGE),
        ];
    }

    /**
     * @param Node $item
     * @param array<string, Node> $extra
     * @return Node
     */
    public static function page(array $item, string $title, array $extra = []): array
    {
        return self::object([
            'items' => self::list($item),
            'total' => self::integer(),
            'page' => self::integer(1),
            'per_page' => self::integer(),
        ] + $extra, $title);
    }
}
