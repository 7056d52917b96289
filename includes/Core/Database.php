<?php

declare(strict_types=1);

namespace WooNooW\Core;

use Closure;
use Throwable;
use wpdb;

/**
 * SQL over WordPress's connection, with two differences from wpdb: a failed query throws, and values bind by type.
 *
 * In a statement, `{name}` is a table without its prefix and `?` takes a value. A list binds as `a, b, c`, and a list
 * of lists as `(a, b), (c, d)`; an Sql binds as itself.
 *
 * @phpstan-type Row array<string, string|null>
 */
final class Database
{
    private bool $frozen = false;
    private bool $concatenates = false;

    public function __construct(private readonly wpdb $wpdb)
    {
    }

    /**
     * @param list<mixed> $values
     * @return list<Row>
     */
    public function rows(string $sql, array $values = []): array
    {
        $this->run($sql, $values);
        $rows = array_map(get_object_vars(...), array_values($this->wpdb->last_result ?? []));
        $this->wpdb->flush();

        return $rows;
    }

    /**
     * @param list<mixed> $values
     * @return list<string> The first column.
     */
    public function column(string $sql, array $values = []): array
    {
        return array_map(static fn (array $row): string => (string) reset($row), $this->rows($sql, $values));
    }

    /**
     * @param list<mixed> $values
     * @return list<int>
     */
    public function ids(string $sql, array $values = []): array
    {
        return array_map(intval(...), $this->column($sql, $values));
    }

    /**
     * @param list<mixed> $values
     * @return array<int|string, string> The second column by the first.
     */
    public function pairs(string $sql, array $values = []): array
    {
        $pairs = [];
        foreach ($this->rows($sql, $values) as $row) {
            $pairs[(string) reset($row)] = (string) next($row);
        }

        return $pairs;
    }

    /** @param list<mixed> $values */
    public function value(string $sql, array $values = []): ?string
    {
        $row = $this->rows($sql, $values)[0] ?? [null];

        return reset($row) === false ? null : reset($row);
    }

    /**
     * @param list<mixed> $values
     * @return int Rows changed.
     */
    public function run(string $sql, array $values = []): int
    {
        return $this->execute($this->bind($sql, $values));
    }

    /** @param string $statement What bind() returned. */
    public function execute(string $statement): int
    {
        $suppressed = $this->wpdb->suppress_errors();
        $result = $this->wpdb->query($statement);
        $this->wpdb->suppress_errors($suppressed);
        if ($result === false) {
            $connection = $this->wpdb->__get('dbh');
            throw new DatabaseError(
                $this->wpdb->last_error ?: 'The database refused a query.',
                $connection instanceof \mysqli ? $connection->errno : 0,
            );
        }

        return (int) $result;
    }

    /** @param list<mixed> $values */
    public function insert(string $sql, array $values): int
    {
        $this->run($sql, $values);

        return $this->wpdb->insert_id;
    }

    public function createTable(string $name, string $definition): void
    {
        $this->run(
            "CREATE TABLE IF NOT EXISTS {{$name}} ($definition) ENGINE=InnoDB {$this->wpdb->get_charset_collate()}",
        );
    }

    /**
     * @template T
     * @param Closure(): T $work
     * @return T
     */
    public function transaction(Closure $work): mixed
    {
        $this->run('START TRANSACTION');
        try {
            $result = $work();
            $this->run('COMMIT');

            return $result;
        } catch (Throwable $error) {
            $this->wpdb->query('ROLLBACK');
            throw $error;
        }
    }

    /**
     * Every query of the work sees the database as it was at the first.
     *
     * @template T
     * @param Closure(): T $work
     * @return T
     */
    public function snapshot(Closure $work): mixed
    {
        $this->run('SET TRANSACTION ISOLATION LEVEL REPEATABLE READ');
        $this->frozen = true;
        try {
            return $this->transaction($work);
        } finally {
            $this->frozen = false;
        }
    }

    /** MySQL cuts GROUP_CONCAT off at 1,024 bytes unless told otherwise. */
    public function allowLongConcatenation(): void
    {
        if (!$this->concatenates) {
            $this->run('SET SESSION group_concat_max_len = 67108864');
            $this->concatenates = true;
        }
    }

    public function inSnapshot(): bool
    {
        return $this->frozen;
    }

    /** Makes `%` and `_` plain characters of a LIKE pattern. */
    public function like(string $text): string
    {
        return $this->wpdb->esc_like($text);
    }

    /** @param list<mixed> $values */
    public function bind(string $sql, array $values): string
    {
        $next = 0;

        return (string) preg_replace_callback(
            '/\?|\{(\w+)\}/',
            function (array $match) use ($values, &$next): string {
                return match ($match[1] ?? null) {
                    null => $this->quote($values[$next++]),
                    'users' => $this->wpdb->users,
                    'usermeta' => $this->wpdb->usermeta,
                    default => $this->wpdb->prefix . $match[1],
                };
            },
            ltrim($sql),
        );
    }

    private function quote(mixed $value): string
    {
        if (is_array($value)) {
            $quoted = [];
            foreach ($value as $item) {
                $quoted[] = is_int($item) ? $item : (is_array($item) ? "({$this->quote($item)})" : $this->quote($item));
            }

            return $quoted === [] ? 'NULL' : implode(',', $quoted);
        }

        return match (true) {
            is_int($value) => (string) $value,
            $value === null => 'NULL',
            $value instanceof Binary => "X'" . bin2hex($value->bytes) . "'",
            $value instanceof Sql => $value->values === [] && !str_contains($value->text, '{')
                ? $value->text
                : $this->bind($value->text, $value->values),
            // Most values are dates, numbers and slugs, which need no escaping, and WordPress's is slow.
            preg_match('/^[\w .:-]*$/D', (string) $value) === 1 => "'$value'",
            default => "'" . $this->wpdb->_real_escape((string) $value) . "'",
        };
    }
}
