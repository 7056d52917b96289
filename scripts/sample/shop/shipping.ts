import type { Sink } from '../db/writer.ts';
import { dollars, price } from '../money.ts';
import { must } from '../random.ts';
import { words } from '../text.ts';

export interface ShippingMethod {
  instance: number;
  kind: 'flat_rate' | 'free_shipping' | 'local_pickup';
  title: string;
  cost: number;
  /** Goods after discounts from which it is offered; a free-shipping coupon also unlocks it. */
  minimum?: number;
  /** How readily shoppers choose it when it is offered. */
  appeal: number;
  disabled?: boolean;
}

interface Zone {
  id: number;
  name: string;
  locations: string[];
  methods: ShippingMethod[];
}

const flat = (instance: number, title: string, cost: number, appeal: number): ShippingMethod => ({
  instance,
  kind: 'flat_rate',
  title,
  cost,
  appeal,
});
const free = (instance: number, minimum: number): ShippingMethod => ({
  instance,
  kind: 'free_shipping',
  title: 'Free shipping',
  cost: 0,
  minimum,
  appeal: 400,
});

/** Zone 0 is WooCommerce's zone for everywhere else, which has no row of its own. */
const ZONES: Zone[] = [
  {
    id: 1,
    name: 'California',
    locations: ['US:CA'],
    methods: [
      flat(1, 'Standard shipping', 595, 10),
      free(2, 10000),
      { instance: 3, kind: 'local_pickup', title: 'Local pickup', cost: 0, appeal: 2 },
    ],
  },
  {
    id: 2,
    name: 'United States',
    locations: ['US'],
    methods: [
      flat(4, 'Standard shipping', 795, 10),
      flat(5, 'Express shipping', 1850, 2),
      free(6, 10000),
      { ...flat(7, 'Overnight courier', 3900, 0), disabled: true },
    ],
  },
  {
    id: 3,
    name: 'Europe',
    locations: words('GB DE FR ES IT NL SE PL'),
    methods: [flat(8, 'Tracked airmail', 1450, 10), free(9, 20000)],
  },
  { id: 0, name: 'Everywhere else', locations: [], methods: [flat(10, 'International shipping', 2200, 10)] },
];

export function offeredMethods(
  place: { country: string; state: string },
  goods: number,
  freeByCoupon: boolean,
): ShippingMethod[] {
  const codes = [place.country, `${place.country}:${place.state}`];
  const zone = ZONES.find(({ id, locations }) => id === 0 || locations.some((code) => codes.includes(code)));
  return must(zone, 'shipping zone').methods.filter(
    ({ disabled, minimum = 0 }) => !disabled && (freeByCoupon || goods >= minimum),
  );
}

export function addShippingZones(sink: Sink): void {
  for (const { id, name, locations, methods } of ZONES) {
    if (id) sink.add('woocommerce_shipping_zones', { zone_id: id, zone_name: name, zone_order: id - 1 });
    for (const code of locations) {
      sink.add('woocommerce_shipping_zone_locations', {
        zone_id: id,
        location_code: code,
        location_type: code.includes(':') ? 'state' : 'country',
      });
    }
    methods.forEach((method, position) =>
      sink.add('woocommerce_shipping_zone_methods', {
        zone_id: id,
        instance_id: method.instance,
        method_id: method.kind,
        method_order: position + 1,
        is_enabled: Number(!method.disabled),
      }),
    );
  }
}

export const SHIPPING_OPTIONS = Object.fromEntries(
  ZONES.flatMap((zone) => zone.methods).map(({ instance, kind, title, cost, minimum }) => [
    `woocommerce_${kind}_${instance}_settings`,
    minimum === undefined
      ? { title, tax_status: 'taxable', cost: cost ? price(cost) : '' }
      : { title, requires: 'either', min_amount: dollars(minimum), ignore_discounts: 'no' },
  ]),
);
