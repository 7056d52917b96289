<?php

declare(strict_types=1);

namespace WooNooW\Api;

/** Addresses under WooCommerce's keys, which orders and customers share. */
final class AddressSchema
{
    /** Each key with the longest value that is accepted. */
    public const FIELDS = [
        'first_name' => 200,
        'last_name' => 200,
        'company' => 200,
        'address_1' => 200,
        'address_2' => 200,
        'city' => 200,
        'state' => 200,
        'postcode' => 20,
        'country' => 2,
        'email' => 100,
        'phone' => 50,
    ];

    /** @return array<string, mixed> */
    public static function output(): array
    {
        return Schema::object(array_fill_keys(array_keys(self::FIELDS), Schema::string()), 'Address');
    }

    /** @return array<string, mixed> */
    public static function input(): array
    {
        $properties = [];
        foreach (self::FIELDS as $key => $max) {
            $properties["$key?"] = Schema::string($max);
        }

        return Schema::object($properties, 'AddressInput');
    }
}
