<?php

declare(strict_types=1);

namespace WooNooW\Core;

/** Lets one worker, and only one, do something that is due once a day or week. */
final readonly class Claims
{
    private const PREFIX = 'woonoow_claim_';

    public function __construct(private Database $db)
    {
    }

    /** @param string $turn Sorts after every earlier turn, as a date does. */
    public function claim(string $name, string $turn): bool
    {
        $this->db->run("INSERT IGNORE INTO {options} (option_name, option_value, autoload) VALUES (?, '', 'no')", [
            self::PREFIX . $name,
        ]);

        return $this->db->run('UPDATE {options} SET option_value = ? WHERE option_name = ? AND option_value < ?', [
            $turn,
            self::PREFIX . $name,
            $turn,
        ]) === 1;
    }

    /** After a failure, so that the next worker tries again. */
    public function giveBack(string $name): void
    {
        $this->db->run("UPDATE {options} SET option_value = '' WHERE option_name = ?", [self::PREFIX . $name]);
    }
}
