import { dateRange, type ListParams, type Sort } from '@/ui/list';
import type { OrderFilter, OrderQuery } from '@sdk/generated/api';
import { COLUMNS } from './columns';
import { LINKED_PARAMS } from './LinkedFilters';

/** The parameters that the filter chips set. A `_label` only names its filter on the chip. */
export const FILTER_PARAMS = [
  'period',
  'date_start',
  'date_end',
  'payment_method',
  'customer',
  'customer_label',
  'product',
  'product_label',
  'country',
  'total_min',
  'total_max',
  ...LINKED_PARAMS,
];

export const without = (names: string[]) => Object.fromEntries(names.map((name) => [name, undefined]));

/** What the address asks for. Defaults stay out, so the request equals the one that the page made early. */
export function readQuery({ values, page, perPage }: ListParams): {
  filter: OrderFilter;
  query: OrderQuery;
  sort: Sort;
} {
  const { search, status, payment_method, customer, country, total_min, total_max } = values;
  const orderby = COLUMNS.find(({ id, sort }) => sort && id === values.orderby)?.id as OrderFilter['orderby'];
  const order = (['asc', 'desc'] as const).find((direction) => direction === values.order);
  const { currency, coupon, tax_rate, location, shipping_method } = values;
  const id = (name: string) => (values[name] === undefined ? undefined : Number(values[name]));
  const filter = {
    search,
    status,
    ...dateRange(values),
    payment_method,
    customer,
    product: id('product'),
    country,
    currency,
    coupon,
    category: id('category'),
    tax_rate,
    location,
    shipping_method,
    refunded: values.refunded === undefined ? undefined : values.refunded !== 'false',
    segment: values.segment as OrderFilter['segment'],
    total_min,
    total_max,
    orderby,
    order,
  };

  return {
    filter,
    query: { ...filter, page: page > 1 ? page : undefined, per_page: values.per_page ? perPage : undefined },
    sort: { by: orderby ?? 'date', order: order ?? 'desc' },
  };
}
