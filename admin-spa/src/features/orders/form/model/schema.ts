import { zodResolver } from '@hookform/resolvers/zod';
import type { Country, Order } from '@sdk/generated/api';
import { __ } from '@sdk/i18n';
import type { Resolver } from 'react-hook-form';
import * as z from 'zod/mini';
import { LOCAL_KEYS, looksLikeEmail } from './address';
import { hasShipping, reprices, updateInput } from './input';
import { isPhysical, SHIPPING, type OrderValues } from './values';

export interface Rules {
  order?: Order;
  countries?: Country[];
}

export const isQuantity = (text: string) => /^0*[1-9]\d{0,4}$/.test(text);
export const isAmount = (text: string) => /^\d{1,11}(\.\d{1,6})?$/.test(text);
export const isSignedAmount = (text: string) => isAmount(text.replace(/^-/, ''));

const REQUIRED = __('This is required.', 'woonoow');
const NOT_AN_AMOUNT = __('Enter an amount of 0 or more.', 'woonoow');

const text = (holds: (value: string) => boolean, message: string) => z.string().check(z.refine(holds, message));
const filled = text((value) => value.trim() !== '', REQUIRED);
const optionalAmount = text((value) => value === '' || isAmount(value), NOT_AN_AMOUNT);

function lines(values: OrderValues) {
  const charged = hasShipping(values) && values.shipping_method !== SHIPPING.none;
  const line = z.object({
    qty: text(isQuantity, __('Enter a whole quantity from 1 to 99,999.', 'woonoow')),
    price: z.nullable(optionalAmount),
    attributes: z.array(filled),
  });
  return {
    items: z.array(line).check(z.minLength(1, __('Add at least one product.', 'woonoow'))),
    fees: z.array(z.object({ name: filled, amount: text(isSignedAmount, __('Enter an amount.', 'woonoow')) })),
    ...(charged && {
      shipping_cost: values.shipping_method === SHIPPING.custom ? text(isAmount, NOT_AN_AMOUNT) : optionalAmount,
    }),
  };
}

/** Goods need a whole address, by the rules of the country that they go to. */
function destination(code: string, countries: Country[] = []) {
  const fields = countries.find((country) => country.code === code)?.fields;
  return Object.fromEntries(
    ['country', ...LOCAL_KEYS.filter((key) => fields?.[key].required)].map((key) => [key, filled]),
  );
}

/** On an old order only what changed is judged, so that a flaw elsewhere does not block a correction. */
function orderSchema(values: OrderValues, { order, countries }: Rules) {
  const change = order && updateInput(values, order);
  const contact = Object.entries({
    first_name: filled,
    last_name: filled,
    email: text(looksLikeEmail, __('Enter a valid email address.', 'woonoow')),
  }).filter(([key]) => !change || key in (change.billing ?? {}));

  const goesTo = values.ships_elsewhere ? 'shipping' : 'billing';
  const place = (type: typeof goesTo) =>
    !order && type === goesTo && isPhysical(values) ? destination(values[type].country, countries) : {};

  return z.object({
    ...((!change || reprices(change)) && lines(values)),
    billing: z.object({ ...Object.fromEntries(contact), ...place('billing') }),
    shipping: z.object(place('shipping')),
  });
}

export const resolver: Resolver<OrderValues, Rules> = (values, rules, options) => {
  // The schema names only what it judges; `raw` hands on all values.
  const schema = orderSchema(values, rules ?? {}) as unknown as z.ZodMiniType<OrderValues, OrderValues>;
  return zodResolver(schema, undefined, { raw: true })(values, rules, options);
};
