<?php

declare(strict_types=1);

namespace WooNooW\Customers;

use WooNooW\Api\AddressSchema;
use WooNooW\Api\Route;
use WooNooW\Api\Routes;
use WooNooW\Api\Schema as S;

final class CustomerRoutes implements Routes
{
    public static function all(): array
    {
        $customer = S::describe('An account, or a guest as their latest order knows them.', S::object([
            'id' => S::describe('0 for a guest.', S::integer()),
            'name' => S::string(),
            'email' => S::string(),
            'billing' => AddressSchema::output(),
            'shipping' => AddressSchema::output(),
        ], 'KnownCustomer'));

        return [
            new Route(
                'GET',
                '/customers/search',
                'edit_shop_orders',
                [CustomerLookup::class, 'search'],
                S::page($customer, 'KnownCustomerList'),
                S::object([
                    'email?' => S::describe('Exact, ignoring case.', S::string(320)),
                    'search?' => S::string(200),
                    'per_page?' => ['default' => 10] + S::integer(1, S::MAX_PER_PAGE),
                ]),
            ),
        ];
    }
}
