<?php

declare(strict_types=1);

namespace WooNooW\Orders\Write;

use WC_Validation;
use WooNooW\Core\Text;
use WooNooW\Orders\Read\ChangeLabels;

/** Tidies and checks an address by its own country's rules, which WooCommerce knows. */
final class AddressRules
{
    public const PLACE = ['address_1', 'address_2', 'city', 'state', 'postcode'];

    /** @return array<string, array{label: string, required: bool, hidden: bool}> */
    public function of(string $country): array
    {
        $fields = WC()->countries->get_address_fields($country, 'shipping_');
        $locale = WC()->countries->get_country_locale()[$country] ?? [];
        $rules = [];
        foreach (self::PLACE as $key) {
            // WooCommerce merges only the keys that a field has by default, and "hidden" is not among them.
            $field = ($fields["shipping_$key"] ?? ['hidden' => true]) + ($locale[$key] ?? []);
            // An empty list, as against none, means that the country has no states.
            $hidden =
                wc_string_to_bool($field['hidden'] ?? false) ||
                ($key === 'state' && WC()->countries->get_states($country) === []);
            $rules[$key] = [
                'label' => Text::decode((string) ($field['label'] ?? '')) ?: ChangeLabels::address($key),
                'required' => !$hidden && wc_string_to_bool($field['required'] ?? false),
                'hidden' => $hidden,
            ];
        }

        return $rules;
    }

    /**
     * @param array<string, string> $address Every key.
     * @return array<string, string> With codes in upper case, a state's name turned into its code, and the postcode spaced.
     */
    public function tidy(array $address): array
    {
        $address['country'] = strtoupper($address['country']);
        foreach (WC()->countries->get_states($address['country'] ?: '-') ?: [] as $code => $name) {
            if (
                in_array(
                    wc_strtoupper($address['state']),
                    [wc_strtoupper((string) $code), wc_strtoupper(Text::decode($name))],
                    true,
                )
            ) {
                $address['state'] = (string) $code;
            }
        }
        if ($address['postcode'] !== '') {
            $address['postcode'] =
                wc_format_postcode($address['postcode'], $address['country']) ?: $address['postcode'];
        }

        return $address;
    }

    /**
     * @param array<string, string> $address Every key, tidied.
     * @param bool $deliverable Whether goods go there, so that it has to be complete.
     * @return array<string, string> Messages by key.
     */
    public function faults(array $address, bool $deliverable): array
    {
        [
            'country' => $country,
            'state' => $state,
            'postcode' => $postcode,
            'email' => $email,
            'phone' => $phone,
        ] = $address;
        $known = $country !== '' && WC()->countries->country_exists($country);
        $states = $known ? WC()->countries->get_states($country) : [];
        $faults = array_filter([
            'country' => $country !== '' && !$known ? __('Choose a country from the list.', 'woonoow') : null,
            'state' =>
                $state !== '' && $states && !isset($states[$state]) ? __('Choose one from the list.', 'woonoow') : null,
            'postcode' =>
                $postcode !== '' && $known && !WC_Validation::is_postcode($postcode, $country)
                    ? __('This is not a valid postcode in that country.', 'woonoow')
                    : null,
            'email' => $email !== '' && !is_email($email) ? __('Enter a valid email address.', 'woonoow') : null,
            'phone' =>
                $phone !== '' && !WC_Validation::is_phone($phone) ? __('Enter a valid phone number.', 'woonoow') : null,
        ]);
        $required = $deliverable
            ? ['country', ...array_keys(wp_list_filter($this->of($known ? $country : ''), ['required' => true]))]
            : [];
        foreach ($required as $key) {
            if ($address[$key] === '') {
                $faults[$key] = __('This is required.', 'woonoow');
            }
        }

        return $faults;
    }
}
