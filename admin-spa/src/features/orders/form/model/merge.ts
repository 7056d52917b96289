import { mergeThreeWay, pickUnit, type Conflict, type MergeUnit } from '@/ui/form';
import { sum } from '@sdk/decimal';
import type { Address, Order, PaymentMethod } from '@sdk/generated/api';
import { __, countryName, sprintf } from '@sdk/i18n';
import { formatMoney } from '@sdk/money';
import { ADDRESS_KEYS, differing, pick, shipsElsewhere, type AddressType } from './address';
import { linesInput, shippingAddress } from './input';
import { SHIPPING, valuesOf, type OrderValues } from './values';

type Unit = MergeUnit<OrderValues>;

const present = (lines: (string | false | undefined)[]) => lines.filter((line): line is string => Boolean(line));

export const lockReason = (order: Order): string | undefined =>
  order.actions.edit_items
    ? undefined
    : sprintf(
        /* translators: %s: an order status, such as Processing. */
        __('Items, fees, coupons and shipping cannot be changed while the order is “%s”.', 'woonoow'),
        order.status_label,
      );

function describeAddress(address: Address): string[] {
  const { first_name, last_name, company, address_1, address_2, city, state, postcode, country } = address;
  const join = (...parts: string[]) => present(parts).join(' ');
  const place = [address_1, address_2, join(city, state, postcode), country && countryName(country)];
  return present([join(first_name, last_name), company, ...place, address.email, address.phone]);
}

function describeLines(values: OrderValues, currency: string): string[] {
  const { shipping_method: method, shipping_cost: cost } = values;
  const priced = (name: string, amount: string | null) =>
    amount ? `${name} · ${formatMoney(amount, currency)}` : name;
  const shipping =
    method === SHIPPING.kept
      ? values.kept_shipping.map(({ name, total }, at) => priced(name, (at === 0 && cost) || total))
      : [method !== SHIPPING.none && priced(values.shipping_title || __('Shipping', 'woonoow'), cost)];
  return present([
    ...values.items.map((line) => priced(`${line.qty} × ${line.name}`, line.price || line.usual_price)),
    ...values.fees.map((fee) => priced(fee.name, fee.amount)),
    /* translators: %s: a coupon code. */
    ...values.coupons.map((code) => sprintf(__('Coupon %s', 'woonoow'), code)),
    ...shipping,
  ]);
}

/** A shipping address that only followed the billing address is chosen with it, or the parcel would go to the rejected one. */
function addressUnits(together: boolean): Unit[] {
  const unit = (label: string, ...keys: [AddressType, ...AddressType[]]): Unit => ({
    label,
    keys,
    essence: (values) => keys.map((type) => pick(values[type], ADDRESS_KEYS)),
    describe: (values) => [
      ...describeAddress(values[keys[0]]),
      ...(together && shipsElsewhere(values)
        ? /* translators: %s: an address. */
          [sprintf(__('Ships to: %s', 'woonoow'), describeAddress(values.shipping).join(', '))]
        : []),
    ],
  });
  return together
    ? [unit(__('Address', 'woonoow'), 'billing', 'shipping')]
    : [unit(__('Billing address', 'woonoow'), 'billing'), unit(__('Shipping address', 'woonoow'), 'shipping')];
}

function unitsOf(current: Order, gateways: PaymentMethod[], oneAddress: boolean): Unit[] {
  const text = (key: 'transaction_id' | 'customer_note', label: string): Unit => ({
    label,
    keys: [key],
    describe: (values) => present(values[key].split('\n')),
  });
  const statuses = [{ status: current.status, label: current.status_label }, ...current.actions.statuses];

  return [
    {
      label: __('Items and charges', 'woonoow'),
      keys: ['items', 'fees', 'coupons', 'shipping_method', 'shipping_cost', 'shipping_title', 'kept_shipping'],
      essence: (values) => [linesInput(values), values.items.map((line) => line.usual_price), values.kept_shipping],
      describe: (values) => describeLines(values, current.currency),
      locked: lockReason(current),
    },
    ...addressUnits(oneAddress),
    {
      label: __('Customer', 'woonoow'),
      keys: ['customer_id', 'register_as_member'],
      describe: ({ customer_id: id, register_as_member: registers }) => [
        id
          ? /* translators: %d: the ID of a customer's account. */
            sprintf(__('Account #%d', 'woonoow'), id)
          : registers
            ? __('Register as member', 'woonoow')
            : __('Guest', 'woonoow'),
      ],
    },
    {
      label: __('Payment method', 'woonoow'),
      keys: ['payment_method', 'payment_channel'],
      describe({ payment_method: method, payment_channel: channel }) {
        const gateway = gateways.find(({ id }) => id === method);
        return present([
          gateway?.title ?? method,
          gateway?.channels.find(({ id }) => id === channel)?.title ?? channel,
        ]);
      },
    },
    text('transaction_id', __('Transaction ID', 'woonoow')),
    text('customer_note', __('Customer note', 'woonoow')),
    {
      label: __('Status', 'woonoow'),
      keys: ['status'],
      describe: ({ status }) => [statuses.find((option) => option.status === status)?.label ?? status],
    },
  ];
}

/** Lines refer to the order for their price, so what the other person removed or repriced has to be spelled out. */
function rebase(values: OrderValues, theirs: OrderValues): OrderValues {
  const items = values.items.map((line) => {
    const now = theirs.items.find(({ line_id }) => line_id === line.line_id);
    if (line.line_id === null || now?.usual_price === line.usual_price) return line;
    return { ...line, ...(now ?? { line_id: null }), qty: line.qty, price: line.price || line.usual_price };
  });
  const fees = values.fees.map((fee) =>
    theirs.fees.some(({ line_id }) => line_id === fee.line_id) ? fee : { ...fee, line_id: null },
  );
  const [first, ...others] = values.kept_shipping;
  const replaced =
    values.shipping_method === SHIPPING.kept &&
    JSON.stringify(values.kept_shipping) !== JSON.stringify(theirs.kept_shipping);
  return {
    ...values,
    items,
    fees,
    ...(replaced &&
      first && {
        shipping_method: SHIPPING.custom,
        shipping_title: values.kept_shipping.map(({ name }) => name).join(', '),
        shipping_cost: sum(values.shipping_cost || first.total, ...others.map(({ total }) => total)),
      }),
    kept_shipping: theirs.kept_shipping,
    ships_elsewhere: shipsElsewhere(values),
  };
}

export interface OrderMerge {
  current: Order;
  conflicts: Conflict<OrderValues>[];
  /** The form for `current`, with the user's version of these conflicts and the saved version of the others. */
  resolve: (mine: Unit[]) => OrderValues;
}

/** Carries what was changed in the form since `opened` over to the order as it is now. */
export function mergeOrder(values: OrderValues, opened: Order, current: Order, gateways: PaymentMethod[]): OrderMerge {
  const mine = { ...values, shipping: shippingAddress(values, opened) };
  const theirs = valuesOf(current);
  const base = valuesOf(opened);
  const followed = !values.ships_elsewhere && differing(mine.shipping, base.shipping).length > 0;
  const { merged, conflicts } = mergeThreeWay({ base, mine, theirs }, unitsOf(current, gateways, followed));
  const resolve = (units: Unit[]) =>
    rebase(
      units.reduce((result, unit) => ({ ...result, ...pickUnit(unit, mine) }), merged),
      theirs,
    );
  return { current, conflicts, resolve };
}
