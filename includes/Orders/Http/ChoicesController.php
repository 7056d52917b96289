<?php

declare(strict_types=1);

namespace WooNooW\Orders\Http;

use WC_Payment_Gateway;
use WC_Shipping_Zone;
use WC_Shipping_Zones;
use WooNooW\Api\ApiError;
use WooNooW\Api\Page;
use WooNooW\Compat\Gateways;
use WooNooW\Compat\PaymentChannels;
use WooNooW\Core\Text;
use WooNooW\Orders\Write\AddressRules;
use WooNooW\Orders\Write\OrderEditor;

/** The lists that the order form chooses from. */
final readonly class ChoicesController
{
    public function __construct(
        private PaymentChannels $channels,
        private AddressRules $rules,
        private OrderEditor $editor,
    ) {
    }

    /** @return array<string, mixed> */
    public function payments(): array
    {
        return Page::whole(
            array_values(
                array_map(
                    fn (WC_Payment_Gateway $gateway): array => [
                        'id' => $gateway->id,
                        'title' => Text::fromHtml((string) ($gateway->get_title() ?: $gateway->get_method_title())),
                        'description' => Text::fromHtml((string) $gateway->description),
                        'channels' => $this->channels->of($gateway),
                    ],
                    Gateways::enabled(),
                ),
            ),
        );
    }

    /**
     * The enabled methods of every zone; with a country, of the zone that serves it; with items too, its real rates.
     *
     * @param array<string, mixed> $input
     * @return array<string, mixed>
     */
    public function shippings(array $input): array
    {
        $place = wp_array_slice_assoc($input, ['country', 'state', 'postcode', 'city']) + [
            'country' => '',
            'state' => '',
            'postcode' => '',
        ];
        $zones =
            $place['country'] === ''
                ? array_map(static fn (int|string $id): WC_Shipping_Zone => new WC_Shipping_Zone((int) $id), [
                    ...array_keys(WC_Shipping_Zones::get_zones()),
                    0,
                ])
                : [WC_Shipping_Zones::get_zone_matching_package(['destination' => $place])];
        $methods = [];
        if ($place['country'] !== '' && !empty($input['items'])) {
            $preview = $this->editor->preview(['items' => $input['items'], 'billing' => $place]);
            ApiError::refuseAny((array) $preview['errors']);
            foreach ($preview['shipping_rates'] as $rate) {
                $methods[] = wp_array_slice_assoc($rate, ['id', 'title', 'cost']) + [
                    'zone' => Text::decode($zones[0]->get_zone_name()),
                ];
            }

            return Page::whole($methods);
        }
        foreach ($zones as $zone) {
            foreach ($zone->get_shipping_methods(true) as $method) {
                $methods[] = [
                    'id' => $method->get_rate_id(),
                    'title' => Text::fromHtml($method->get_title()),
                    'cost' => null,
                    'zone' => Text::decode($zone->get_zone_name()),
                ];
            }
        }

        return Page::whole($methods);
    }

    /** @return array<string, mixed> */
    public function countries(): array
    {
        $named = static fn (array $names): array => array_map(
            static fn (int|string $code, string $name): array => [
                'code' => (string) $code,
                'name' => Text::decode($name),
            ],
            array_keys($names),
            $names,
        );

        return Page::whole(
            array_map(
                fn (array $country): array => $country + [
                    'states' => $named(WC()->countries->get_states($country['code']) ?: []),
                    'fields' => $this->rules->of($country['code']),
                ],
                $named(WC()->countries->get_countries()),
            ),
        ) + ['default_country' => WC()->countries->get_base_country()];
    }
}
