<?php

declare(strict_types=1);

namespace WooNooW\Core;

/** A piece of a statement with its values, to be bound into a larger one. */
final readonly class Sql
{
    /** @param list<mixed> $values */
    public function __construct(public string $text, public array $values = [])
    {
    }

    /** @param list<Sql> $conditions */
    public static function all(array $conditions): self
    {
        return $conditions === [] ? new self('TRUE') : self::join(' AND ', $conditions, '(%s)');
    }

    /** @param list<Sql> $conditions */
    public static function any(array $conditions): self
    {
        return $conditions === [] ? new self('FALSE') : self::join(' OR ', $conditions, '(%s)');
    }

    /** @param list<Sql> $pieces */
    public static function join(string $glue, array $pieces, string $format = '%s'): self
    {
        return new self(sprintf($format, implode($glue, array_fill(0, count($pieces), '?'))), $pieces);
    }
}
