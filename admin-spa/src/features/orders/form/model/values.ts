import type { Address, Fact, OpenAttribute, Order, OrderableProduct } from '@sdk/generated/api';
import { BLANK_ADDRESS, shipsElsewhere } from './address';

export interface Line {
  /** Ties a row to its figures in a preview that was asked for before rows moved. */
  key: string;
  /** Null until the order has the line. */
  line_id: number | null;
  product_id: number;
  variation_id: number;
  name: string;
  sku: string;
  image: string | null;
  virtual: boolean;
  meta: Fact[];
  /** The product as the search found it; null on a line of the order. */
  product: OrderableProduct | null;
  /** The catalogue's price, or the one that the line was sold at. */
  usual_price: string | null;
  qty: string;
  /** Null unless staff set one. */
  price: string | null;
  /** In the order of `product.open_attributes`, whose keys may hold characters that a field path cannot. */
  attributes: string[];
}

export interface Fee {
  line_id: number | null;
  name: string;
  amount: string;
  taxable: boolean;
}

/** Values of `shipping_method` that are not a rate. */
export const SHIPPING = { none: '', custom: 'custom', kept: '@kept', undecided: '@undecided' } as const;

export const isRate = (method: string) => !Object.values<string>(SHIPPING).includes(method);

export interface OrderValues {
  items: Line[];
  fees: Fee[];
  coupons: string[];
  shipping_method: string;
  shipping_cost: string;
  shipping_title: string;
  /** The order's own shipping lines, which `SHIPPING.kept` stands for. */
  kept_shipping: { name: string; total: string }[];
  billing: Address;
  shipping: Address;
  ships_elsewhere: boolean;
  customer_id: number;
  register_as_member: boolean;
  payment_method: string;
  payment_channel: string;
  transaction_id: string;
  customer_note: string;
  status: string;
}

export const isPhysical = ({ items }: Pick<OrderValues, 'items'>) => items.some((line) => !line.virtual);

export const openAttributes = (line: Line): OpenAttribute[] => line.product?.open_attributes ?? [];

let added = 0;

export function lineOf(product: OrderableProduct): Line {
  const { product_id, variation_id, name, sku, image, virtual } = product;
  return {
    ...{ product_id, variation_id, name, sku, image, virtual, product },
    key: `new-${++added}`,
    line_id: null,
    meta: [],
    usual_price: product.price,
    qty: '1',
    price: null,
    attributes: product.open_attributes.map(() => ''),
  };
}

/** The form as it opens: empty, or with an order. */
export function valuesOf(order?: Order): OrderValues {
  const kept = order?.shipping_methods.map(({ name, total }) => ({ name, total })) ?? [];
  return {
    items: (order?.items ?? []).map(
      ({ id, product_id, variation_id, name, sku, image, virtual, meta, qty, price }) => ({
        ...{ product_id, variation_id, name, sku, image, virtual, meta },
        key: `line-${id}`,
        line_id: id,
        product: null,
        usual_price: price,
        qty: String(qty),
        price: null,
        attributes: [],
      }),
    ),
    fees: (order?.fees ?? []).map(({ id, name, total, taxable }) => ({ line_id: id, name, amount: total, taxable })),
    coupons: order?.coupons.map(({ code }) => code) ?? [],
    shipping_method: !order ? SHIPPING.undecided : kept.length ? SHIPPING.kept : SHIPPING.none,
    shipping_cost: '',
    shipping_title: '',
    kept_shipping: kept,
    billing: { ...BLANK_ADDRESS, ...order?.billing },
    shipping: { ...BLANK_ADDRESS, ...order?.shipping },
    ships_elsewhere: order ? shipsElsewhere(order) : false,
    customer_id: order?.customer_id ?? 0,
    register_as_member: false,
    payment_method: order?.payment_method ?? '',
    payment_channel: order?.payment.channel ?? '',
    transaction_id: order?.transaction_id ?? '',
    customer_note: order?.customer_note ?? '',
    status: order?.status ?? 'pending',
  };
}
