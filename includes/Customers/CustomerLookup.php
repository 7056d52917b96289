<?php

declare(strict_types=1);

namespace WooNooW\Customers;

use WooNooW\Api\AddressSchema;
use WooNooW\Api\Page;
use WooNooW\Core\Database;
use WooNooW\Core\Sql;
use WooNooW\Core\Text;
use WooNooW\Index\SearchQuery;
use WooNooW\Index\Terms;
use WooNooW\Orders\OrderSearch;
use WP_User;

/**
 * Finds accounts, and guests through their orders.
 *
 * @phpstan-type Customer array{id: int, name: string, email: string, billing: array<string, string>, shipping: array<string, string>}
 */
final readonly class CustomerLookup
{
    /** How many matching orders are looked through for guests. */
    private const ORDERS = 60;

    public function __construct(private Database $db, private OrderSearch $orders)
    {
    }

    /**
     * @param array{email?: string, search?: string, per_page: int} $input
     * @return array<string, mixed>
     */
    public function search(array $input): array
    {
        $found =
            ($input['email'] ?? '') !== ''
                ? $this->byEmail($input['email'])
                : $this->byText($input['search'] ?? '', $input['per_page']);

        return Page::of($found, count($found), 1, $input['per_page']);
    }

    /** @return list<Customer> Accounts first. */
    public function byText(string $text, int $limit): array
    {
        if ($text === '') {
            return [];
        }
        $found = [];
        foreach ($this->accounts($text, $limit) as $user) {
            $found[strtolower($user->user_email)] = $this->account($user);
        }
        $words = array_merge(...Terms::runs($text));
        foreach (count($found) < $limit ? $this->orders->find($text, self::ORDERS) : [] as $order) {
            $email = strtolower($order['billing']['email']);
            if (
                $email !== '' &&
                !isset($found[$email]) &&
                count($found) < $limit &&
                $this->describes($text, $words, $order['billing'])
            ) {
                $user = get_user_by('email', $email);
                $found[$email] = $user ? $this->account($user) : $this->guest($order);
            }
        }

        return array_values($found);
    }

    /** @return list<Customer> */
    private function byEmail(string $email): array
    {
        $user = get_user_by('email', $email);
        if ($user && is_user_member_of_blog($user->ID)) {
            return [$this->account($user)];
        }
        $order = $this->orders->latestOf($email);

        return $order === null ? [] : [$this->guest($order)];
    }

    /** @return list<WP_User> */
    private function accounts(string $text, int $limit): array
    {
        $words = array_map(function (string $word): Sql {
            $start = $this->db->like($word) . '%';

            return new Sql("(user_email LIKE ? OR CONCAT(' ', display_name) LIKE ?)", [$start, "% $start"]);
        }, (new SearchQuery($text))->runs());
        $ids =
            $words === []
                ? []
                : $this->db->ids('SELECT ID FROM {users} WHERE ? ORDER BY ID DESC LIMIT ?', [Sql::all($words), $limit]);
        cache_users($ids);

        return array_values(
            array_filter(array_map(get_userdata(...), array_filter($ids, is_user_member_of_blog(...)))),
        );
    }

    /**
     * An order may match by its products or its street, which says nothing about who is meant.
     *
     * @param list<string> $words
     * @param array<string, string> $address
     */
    private function describes(string $text, array $words, array $address): bool
    {
        $person = "{$address['first_name']} {$address['last_name']} {$address['last_name']}{$address['first_name']} {$address['company']} {$address['email']}";
        $terms = ' ' . implode(' ', Terms::ofText($person));

        return (new SearchQuery($text))->isPhone()
            ? str_contains(Terms::digits($address['phone']), Terms::nationalNumber($text))
            : array_filter($words, static fn (string $word): bool => !str_contains($terms, " $word")) === [];
    }

    /** @return Customer */
    private function account(WP_User $user): array
    {
        $fields = array_keys(AddressSchema::FIELDS);
        $saved = static fn (string $type): array => array_combine(
            $fields,
            array_map(
                static fn (string $field): string => (string) get_user_meta($user->ID, "{$type}_$field", true),
                $fields,
            ),
        );
        $addresses = ['billing' => $saved('billing'), 'shipping' => $saved('shipping')];
        ['billing' => $billing, 'shipping' => $shipping] =
            ($addresses['billing']['address_1'] === '' ? $this->orders->latestOf($user->ID) : null) ?? $addresses;
        $billing['email'] = $billing['email'] ?: $user->user_email;
        $billing['first_name'] = $billing['first_name'] ?: $user->first_name;
        $billing['last_name'] = $billing['last_name'] ?: $user->last_name;

        return [
            'id' => $user->ID,
            'name' => trim("{$billing['first_name']} {$billing['last_name']}") ?: Text::decode($user->display_name),
            'email' => $user->user_email,
            'billing' => $billing,
            'shipping' => $shipping,
        ];
    }

    /**
     * @param array<string, mixed> $order
     * @return Customer
     */
    private function guest(array $order): array
    {
        return [
            'id' => 0,
            'name' => trim("{$order['billing']['first_name']} {$order['billing']['last_name']}"),
            'email' => $order['billing']['email'],
            'billing' => $order['billing'],
            'shipping' => $order['shipping'],
        ];
    }
}
