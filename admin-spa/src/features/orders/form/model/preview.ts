import type { Order, OrderPreview, OrderPreviewInput, ShippingRate } from '@sdk/generated/api';
import { __ } from '@sdk/i18n';
import { looksLikeEmail } from './address';
import { createInput, updateInput } from './input';
import { isAmount, isQuantity, isSignedAmount } from './schema';
import { isRate, SHIPPING, type OrderValues } from './values';

export interface PreviewRequest {
  input: OrderPreviewInput;
  /** The rows and codes that the answer's positions refer to. */
  lineKeys: string[];
  coupons: string[];
}

/** What bears on the price, so that typing a name asks for nothing. Null while there is nothing that can be priced. */
export function previewRequest(values: OrderValues, order?: Order): PreviewRequest | null {
  const { items, fees, shipping_cost: cost } = values;
  const readable =
    items.every(({ qty, price }) => isQuantity(qty) && (!price || isAmount(price))) &&
    fees.every(({ amount }) => !amount || isSignedAmount(amount)) &&
    (!cost || isAmount(cost));
  if (!readable || items.length === 0 || order?.actions.edit_items === false) return null;

  const completed = {
    ...values,
    fees: fees.map((fee) => ({ ...fee, name: fee.name.trim() || __('Fee', 'woonoow'), amount: fee.amount || '0' })),
    shipping_cost: cost || (values.shipping_method === SHIPPING.custom ? '0' : ''),
  };
  const whole = order ? { ...updateInput(completed, order), order_id: order.id } : createInput(completed);
  const { billing, shipping, customer_note, transaction_id, payment_channel, shipping_title, status, ...input } = whole;
  const place = ({ first_name, last_name, company, phone, email, ...rest }: NonNullable<typeof billing>) => ({
    ...rest,
    // Coupons can be tied to an email.
    ...(email && looksLikeEmail(email) && { email }),
  });
  return {
    input: { ...input, billing: place(billing ?? {}), shipping: place(shipping ?? {}) },
    lineKeys: items.map(({ key }) => key),
    coupons: values.coupons,
  };
}

/**
 * The server picks no rate. So a new order takes the first, and a rate that is no longer offered gives way to one of
 * the same name, or else the first. Undefined if the choice stands.
 */
export function nextRate(values: OrderValues, preview: OrderPreview): Pick<ShippingRate, 'id' | 'title'> | undefined {
  const { shipping_method: method, shipping_title: title } = values;
  const rates = preview.shipping_rates;
  const open = method === SHIPPING.undecided || (isRate(method) && !rates.some(({ id }) => id === method));
  if (!open || !preview.needs_shipping) return undefined;
  const noRate = values.kept_shipping.length ? SHIPPING.kept : SHIPPING.undecided;
  const next = rates.find((rate) => rate.title === title) ?? rates[0] ?? { id: noRate, title };
  return next.id === method ? undefined : next;
}
