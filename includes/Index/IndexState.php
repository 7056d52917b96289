<?php

declare(strict_types=1);

namespace WooNooW\Index;

use WooNooW\Core\Database;
use WooNooW\Index\Sales\Recipe;

/** How far the index is. Read from the table each time, since jobs and requests on other servers move it on. */
final readonly class IndexState
{
    public const OPTION = 'woonoow_index';

    /** Raise it when the tables or what is written to them change: the index is then built again. */
    private const BUILDER = 2;

    public function __construct(private Database $db)
    {
    }

    /** @return array{current: bool, recipe: string, ready: bool, cursor: int, done: int, total: int|null, sample: string|null} */
    public function read(): array
    {
        $stored = (array) json_decode(
            (string) $this->db->value('SELECT option_value FROM {options} WHERE option_name = ?', [self::OPTION]),
            true,
        );
        $current = ($stored['builder'] ?? null) === self::BUILDER;
        // Under other settings, whatever was done has to be done again.
        $stored = $current && ($stored['recipe'] ?? null) === Recipe::current()->key() ? $stored : [];

        return [
            'current' => $current,
            'recipe' => Recipe::current()->key(),
            'ready' => (bool) ($stored['ready'] ?? false),
            'cursor' => (int) ($stored['cursor'] ?? 0),
            'done' => (int) ($stored['done'] ?? 0),
            'total' => isset($stored['total']) ? (int) $stored['total'] : null,
            'sample' => isset($stored['sample']) ? (string) $stored['sample'] : null,
        ];
    }

    /** Has every order looked at again. Rows that are right already cost no write. */
    public function startPass(): void
    {
        if ($this->read()['current']) {
            $this->write([]);
        }
    }

    /** Has the tables dropped and built again. */
    public function discard(): void
    {
        $this->db->run('DELETE FROM {options} WHERE option_name = ?', [self::OPTION]);
    }

    /** @param array<string, mixed> $state */
    public function write(array $state): void
    {
        $this->db->run("REPLACE INTO {options} (option_name, option_value, autoload) VALUES (?, ?, 'no')", [
            self::OPTION,
            // The recipe that the work began under, in case a setting changed meanwhile.
            (string) wp_json_encode(
                ['builder' => self::BUILDER] +
                    array_diff_key($state, ['current' => 0]) + ['recipe' => Recipe::current()->key()],
            ),
        ]);
    }
}
