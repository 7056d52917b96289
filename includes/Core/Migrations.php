<?php

declare(strict_types=1);

namespace WooNooW\Core;

use Closure;
use WooNooW\Index\IndexTables;

/** Brings the plugin's tables to the current version, one numbered step at a time. A released step never changes. */
final readonly class Migrations
{
    public const LATEST = 1;

    private const OPTION = 'woonoow_db_version';

    public function __construct(private Database $db, private Locks $locks, private IndexTables $indexTables)
    {
    }

    public function version(): int
    {
        return (int) get_option(self::OPTION, 0);
    }

    public function run(): void
    {
        $this->locks->hold('migrations', function (): void {
            // Another request may have migrated while this one waited.
            wp_cache_delete('alloptions', 'options');
            wp_cache_delete('notoptions', 'options');
            foreach ($this->steps() as $version => $step) {
                if ($version > $this->version()) {
                    $step();
                    update_option(self::OPTION, $version, true);
                }
            }
            $this->indexTables->create();
        });
    }

    public function dropAll(): void
    {
        $this->indexTables->drop();
        $this->db->run('DROP TABLE IF EXISTS {woonoow_requests}, {woonoow_batches}, {woonoow_batch_items}');
        delete_option(self::OPTION);
    }

    /** @return array<int, Closure(): void> */
    private function steps(): array
    {
        return [
            1 => function (): void {
                $this->db->createTable('woonoow_requests', '
                    request_key binary(32) NOT NULL PRIMARY KEY,
                    fingerprint binary(32) NOT NULL,
                    result bigint unsigned NULL,
                    created datetime NOT NULL,
                    KEY created (created)');
                $this->db->createTable('woonoow_batches', '
                    id bigint unsigned NOT NULL AUTO_INCREMENT PRIMARY KEY,
                    kind varchar(40) NOT NULL,
                    user_id bigint unsigned NOT NULL,
                    options text NOT NULL,
                    created datetime NOT NULL');
                $this->db->createTable('woonoow_batch_items', "
                    batch_id bigint unsigned NOT NULL,
                    position int unsigned NOT NULL,
                    object_id bigint unsigned NOT NULL,
                    state enum('waiting', 'running', 'done', 'failed') NOT NULL DEFAULT 'waiting',
                    label varchar(200) NOT NULL DEFAULT '',
                    message text NULL,
                    PRIMARY KEY (batch_id, position),
                    KEY state (state, batch_id, position)");
            },
        ];
    }
}
