/** What the form sends. */

import type { Address, Order, OrderCreate, OrderItemInput, OrderUpdate } from '@sdk/generated/api';
import { ADDRESS_KEYS, differing, hasAny, NAME_KEYS, pick, PLACE_KEYS, shipsElsewhere, ZONE_KEYS } from './address';
import { isPhysical, openAttributes, SHIPPING, valuesOf, type Line, type OrderValues } from './values';

const DETAILS = [
  'customer_id',
  'payment_method',
  'payment_channel',
  'transaction_id',
  'customer_note',
  'status',
] as const;
const LINES = ['items', 'fees', 'coupons', 'shipping_method', 'shipping_cost'] as const;

const same = (one: unknown, other: unknown) => JSON.stringify(one) === JSON.stringify(other);

function itemInput(line: Line): OrderItemInput {
  const open = openAttributes(line);
  return {
    ...(line.line_id ? { id: line.line_id } : { product_id: line.product_id, variation_id: line.variation_id }),
    ...(open.length > 0 && {
      attributes: Object.fromEntries(open.map(({ key }, at) => [key, line.attributes[at] ?? ''])),
    }),
    qty: Number(line.qty),
    ...(line.price && { price: line.price }),
  };
}

/** Whether there is anything to charge shipping for, or a charge to take away. */
export const hasShipping = (values: OrderValues) => isPhysical(values) || values.kept_shipping.length > 0;

function shippingInput(values: OrderValues): OrderUpdate {
  const { shipping_method: method, shipping_cost: cost, shipping_title: title } = values;
  if (!hasShipping(values) || method === SHIPPING.undecided) return {};
  if (method === SHIPPING.none) return values.kept_shipping.length ? { shipping_method: method } : {};
  return {
    ...(method !== SHIPPING.kept && { shipping_method: method }),
    ...(method === SHIPPING.custom && { shipping_title: title.trim() }),
    ...(cost !== '' && { shipping_cost: cost }),
  };
}

export function linesInput(values: OrderValues) {
  return {
    items: values.items.map(itemInput),
    fees: values.fees.map(({ line_id, ...fee }) => ({
      ...(line_id && { id: line_id }),
      ...fee,
      name: fee.name.trim(),
    })),
    coupons: values.coupons,
    ...shippingInput(values),
  };
}

/** The shipping address that an order will have: one that is the billing address follows it. */
export function shippingAddress(values: OrderValues, order: Order): Address {
  if (values.ships_elsewhere) return values.shipping;
  if (!hasAny(order.shipping, PLACE_KEYS)) return valuesOf(order).shipping;
  const ownPhone = !shipsElsewhere(order) && order.shipping.phone !== order.billing.phone;
  return {
    ...values.shipping,
    ...pick(values.billing, [...NAME_KEYS, ...PLACE_KEYS, ...(ownPhone ? [] : ['phone' as const])]),
  };
}

export function createInput(values: OrderValues): OrderCreate {
  return {
    ...Object.fromEntries(DETAILS.map((key) => [key, values[key]])),
    ...linesInput(values),
    billing: pick(values.billing, ADDRESS_KEYS),
    ...(values.ships_elsewhere && isPhysical(values) && { shipping: pick(values.shipping, ADDRESS_KEYS) }),
    register_as_member: values.register_as_member && !values.customer_id,
  };
}

/** Only what differs from the order, so that nothing else can be overwritten. */
export function updateInput(values: OrderValues, order: Order): OrderUpdate {
  const base = valuesOf(order);
  const input: OrderUpdate = Object.fromEntries(
    DETAILS.filter((key) => values[key] !== base[key]).map((key) => [key, values[key]]),
  );
  if (input.payment_method !== undefined) input.payment_channel = values.payment_channel;
  if (values.register_as_member && !values.customer_id) input.register_as_member = true;

  const addresses = { billing: values.billing, shipping: shippingAddress(values, order) };
  let moved = false;
  for (const type of ['billing', 'shipping'] as const) {
    const keys = differing(addresses[type], base[type]);
    if (keys.length) input[type] = pick(addresses[type], keys);
    moved ||= ZONE_KEYS.some((key) => keys.includes(key));
  }
  if (!order.actions.edit_items) return input;

  const { items, fees, coupons, ...shipping } = linesInput(values);
  const old = linesInput(base);
  return {
    ...input,
    // Sending the items has the order priced again, so that tax follows a new address.
    ...(((moved && items.length > 0) || !same(items, old.items)) && { items }),
    ...(!same(fees, old.fees) && { fees }),
    ...(!same(coupons, old.coupons) && { coupons }),
    ...shipping,
  };
}

export const reprices = (input: OrderUpdate) => LINES.some((key) => key in input);

export function isDirty(values: OrderValues, order?: Order): boolean {
  if (order) return Object.keys(updateInput(values, order)).length > 0;
  // The country is filled in for the user.
  const typed = (input: OrderCreate) => ({ ...input, billing: { ...input.billing, country: '' } });
  return !same(typed(createInput(values)), typed(createInput(valuesOf())));
}

/** The field that shows what the server says about `path`, if one is on screen. */
export function fieldFor(path: string, values: OrderValues): string | undefined {
  const [group = '', part, leaf] = path.split('.');
  switch (group) {
    case 'items':
      return part
        ? `items.${part}.${leaf === 'price' ? leaf : leaf === 'attributes' ? 'attributes.0' : 'qty'}`
        : 'items.root';
    case 'fees':
      return part ? `fees.${part}.${leaf === 'amount' ? leaf : 'name'}` : 'fees.root';
    case 'coupons':
      return part && path;
    case 'billing':
    case 'shipping':
      return part && `${values.ships_elsewhere ? group : 'billing'}.${part}`;
    case 'shipping_method':
    case 'shipping_cost':
    case 'shipping_title':
      return hasShipping(values) ? path : undefined;
    default:
      return DETAILS.some((key) => key === path && key !== 'customer_id') ? path : undefined;
  }
}
