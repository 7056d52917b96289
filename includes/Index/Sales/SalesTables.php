<?php

declare(strict_types=1);

namespace WooNooW\Index\Sales;

final class SalesTables
{
    public const DEFINITIONS = [
        'woonoow_sales' => '
            order_id bigint unsigned NOT NULL PRIMARY KEY,
            facts mediumblob NOT NULL',
        'woonoow_totals' => "
            dimension tinyint unsigned NOT NULL,
            currency varbinary(40) NOT NULL,
            span enum('d', 'm') NOT NULL,
            day date NOT NULL,
            item varbinary(600) NOT NULL,
            orders bigint NOT NULL,
            units bigint NOT NULL,
            gross bigint NOT NULL,
            refunds bigint NOT NULL,
            net bigint NOT NULL,
            tax bigint NOT NULL,
            shipping bigint NOT NULL,
            extra bigint NOT NULL,
            PRIMARY KEY (dimension, currency, span, day, item)",
        'woonoow_customer_days' => '
            customer varbinary(400) NOT NULL,
            currency varbinary(40) NOT NULL,
            day date NOT NULL,
            orders int NOT NULL,
            gross bigint NOT NULL,
            refunds bigint NOT NULL,
            PRIMARY KEY (customer, currency, day),
            KEY day (currency, day, orders, gross, refunds)',
        'woonoow_customers' => '
            customer varbinary(400) NOT NULL,
            currency varbinary(40) NOT NULL,
            orders int NOT NULL,
            gross bigint NOT NULL,
            spent bigint NOT NULL,
            first_day date NOT NULL,
            last_day date NOT NULL,
            PRIMARY KEY (customer, currency),
            KEY gross (currency, gross, spent, orders)',
    ];
}
