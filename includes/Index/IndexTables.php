<?php

declare(strict_types=1);

namespace WooNooW\Index;

use WooNooW\Core\Database;
use WooNooW\Index\Sales\SalesTables;

/** The derived tables. All of them can be dropped and built again from the orders. */
final readonly class IndexTables
{
    private const DERIVED = [
        'woonoow_orders' => '
            order_id bigint unsigned NOT NULL PRIMARY KEY,
            status varbinary(80) NOT NULL,
            created datetime NOT NULL,
            updated datetime NOT NULL,
            total decimal(26,8) NOT NULL,
            name varchar(60) NOT NULL,
            number varchar(100) NOT NULL,
            payment_method varbinary(400) NOT NULL,
            billing_country varbinary(8) NOT NULL,
            shipping_country varbinary(8) NOT NULL,
            KEY created (created, order_id, status),
            KEY status (status, created),
            KEY total (total, order_id, status),
            KEY name (name, order_id, status),
            KEY payment_method (payment_method, status, created)',
        'woonoow_order_terms' => '
            term varbinary(64) NOT NULL,
            order_id bigint unsigned NOT NULL,
            PRIMARY KEY (term, order_id)',
        // Only ever added to: the words of goods that no order has any more lead nowhere.
        'woonoow_order_goods' => '
            term varbinary(64) NOT NULL,
            goods varbinary(64) NOT NULL,
            PRIMARY KEY (term, goods)',
        // Each order's terms once more, so that they can be removed without a second index on the table above.
        'woonoow_order_text' => '
            order_id bigint unsigned NOT NULL PRIMARY KEY,
            terms mediumblob NOT NULL',
        'woonoow_order_counts' => '
            facet varchar(20) NOT NULL,
            value varbinary(400) NOT NULL,
            orders bigint NOT NULL,
            PRIMARY KEY (facet, value)',
        ...SalesTables::DEFINITIONS,
    ];

    public function __construct(private Database $db)
    {
    }

    public function create(): void
    {
        $this->db->createTable(
            'woonoow_order_changes',
            'order_id bigint unsigned NOT NULL PRIMARY KEY, revision int unsigned NOT NULL',
        );
        foreach (self::DERIVED as $name => $definition) {
            $this->db->createTable($name, $definition);
        }
    }

    /** Keeps the marks of changed orders, which other requests may be writing. */
    public function recreate(): void
    {
        $this->dropDerived();
        $this->create();
    }

    public function drop(): void
    {
        $this->dropDerived();
        $this->db->run('DROP TABLE IF EXISTS {woonoow_order_changes}');
    }

    private function dropDerived(): void
    {
        $this->db->run('DROP TABLE IF EXISTS {' . implode('}, {', array_keys(self::DERIVED)) . '}');
    }
}
