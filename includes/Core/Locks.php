<?php

declare(strict_types=1);

namespace WooNooW\Core;

use Closure;

/** Named locks in the database, which every web server shares. They nest, and a dead request's are freed at once. */
final readonly class Locks
{
    public function __construct(private Database $db)
    {
    }

    /**
     * @template T
     * @param Closure(): T $work
     * @return T
     * @throws Busy
     */
    public function hold(string $name, Closure $work, int $waitSeconds = 20): mixed
    {
        $this->acquire($name, $waitSeconds);
        try {
            return $work();
        } finally {
            $this->release($name);
        }
    }

    /** @throws Busy */
    public function acquire(string $name, int $waitSeconds = 20): void
    {
        if ($this->db->value('SELECT GET_LOCK(?, ?)', [$this->key($name), $waitSeconds]) !== '1') {
            throw new Busy("The lock $name is taken.");
        }
    }

    public function release(string $name): void
    {
        $this->db->value('SELECT RELEASE_LOCK(?)', [$this->key($name)]);
    }

    /** Lock names are global to the database server, and at most 64 characters. */
    private function key(string $name): string
    {
        return 'woonoow:' . md5(constant('DB_NAME') . '/' . $GLOBALS['wpdb']->prefix . $name);
    }
}
