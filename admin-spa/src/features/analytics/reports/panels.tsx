// Tables that more than one report has.
import { OrderStatusBadge } from '@/features/orders';
import { Badge } from '@/ui';
import type { CategorySales, CustomerSales, ProductSales, StatusSales, StockRow } from '@sdk/generated/api';
import { __ } from '@sdk/i18n';
import { Package } from 'lucide-react';
import { formatValue } from '../format';
import { column, panel } from '../panel/columns';
import type { Column, Panel, Target } from '../types';
import { LABELS } from './measures';

type Sold = Omit<ProductSales, 'image'> & { image?: string | null };
type Person = Pick<CustomerSales, 'id' | 'name' | 'email'>;

const SKU = { label: __('SKU', 'woonoow'), notOnPhones: true, value: ({ sku }: { sku: string }) => sku };

export const ordersOfProduct = ({ id, name }: { id: number; name: string }): Target | undefined =>
  id ? { orders: { product: id, product_label: name } } : undefined;

export const ordersOfCustomer = ({ id, name, email }: Person): Target | undefined =>
  id || email ? { orders: { customer: String(id || email), customer_label: name || email } } : undefined;

export const CUSTOMER: Column<Person> = {
  label: __('Customer', 'woonoow'),
  kind: 'text',
  value: ({ name, email }) => name || email || __('Guest', 'woonoow'),
  detail: { label: __('Email', 'woonoow'), value: ({ email }) => email },
};

const PRODUCT: Column<Sold> = {
  ...column('name', __('Product', 'woonoow'), 'text'),
  detail: SKU,
  cell: ({ name, image, deleted }) => (
    <>
      {image !== undefined && (
        <span className="me-2.5 inline-grid size-6 place-items-center overflow-hidden rounded-md border bg-subtle align-middle">
          {image ? (
            <img src={image} alt="" className="size-full object-cover" />
          ) : (
            <Package aria-hidden className="size-3.5 text-control" />
          )}
        </span>
      )}
      <bdi className="font-medium">{name}</bdi>
      {deleted && <Badge className="ms-2">{__('Deleted', 'woonoow')}</Badge>}
    </>
  ),
};

export const productPanel = (id: string, title: string, rows: Sold[], options: Partial<Panel<Sold>> = {}): Panel =>
  panel<Sold>({
    id,
    title,
    rows,
    target: ordersOfProduct,
    columns: [
      PRODUCT,
      column('items_sold', LABELS.items, 'number'),
      column('orders', LABELS.orders, 'number', { only: options.wide ? undefined : 'export' }),
      column('refunds', LABELS.refunds, 'money', { only: options.wide ? undefined : 'export' }),
      column('revenue', LABELS.net, 'money', { bar: options.wide }),
    ],
    ...options,
  });

export function categoryPanel(rows: CategorySales[], wide = false): Panel {
  const names = new Map(rows.map(({ id, name }) => [id, name]));
  return panel<CategorySales>({
    id: 'by_category',
    title: __('By category', 'woonoow'),
    note: __('A product in two categories appears in both.', 'woonoow'),
    wide,
    rows,
    firstRows: wide ? 50 : undefined,
    depth: ({ depth }) => depth,
    target: ({ id, name }) => (id ? { orders: { category: id, category_label: name } } : undefined),
    columns: [
      {
        ...column('name', __('Category', 'woonoow'), 'text'),
        detail: { label: __('Parent', 'woonoow'), value: ({ parent }) => (parent && names.get(parent)) || '' },
      },
      column('products', __('Products', 'woonoow'), 'number', { only: wide ? undefined : 'export' }),
      column('items_sold', LABELS.items, 'number'),
      column('revenue', LABELS.net, 'money', { bar: wide }),
    ],
  });
}

export const statusPanel = (rows: StatusSales[], options?: Partial<Panel<StatusSales>>): Panel =>
  panel<StatusSales>({
    id: 'by_status',
    title: __('Orders by status', 'woonoow'),
    rows: rows.filter(({ orders }) => orders > 0).sort((one, other) => other.orders - one.orders),
    target: ({ status }) => ({ orders: { status } }),
    columns: [
      {
        ...column('label', __('Status', 'woonoow'), 'text'),
        cell: ({ status, label }) => <OrderStatusBadge status={status} label={label} />,
        detail: { label: __('Note', 'woonoow'), value: ({ counted }) => (counted ? '' : __('Not counted', 'woonoow')) },
      },
      column('orders', LABELS.orders, 'number', { bar: true }),
      column('gross', __('Total', 'woonoow'), 'money'),
    ],
    ...options,
  });

export const customerPanel = (rows: CustomerSales[], options: Partial<Panel<CustomerSales>>): Panel =>
  panel<CustomerSales>({
    id: 'top_customers',
    title: __('Top customers', 'woonoow'),
    rows,
    target: ordersOfCustomer,
    columns: [
      CUSTOMER,
      column('orders', LABELS.orders, 'number'),
      column('spent', __('Spent', 'woonoow'), 'money', { bar: options.wide }),
      column('lifetime_value', __('Lifetime value', 'woonoow'), 'money', { only: options.wide ? undefined : 'export' }),
    ],
    ...options,
  });

const STOCK_COLUMNS = {
  stock_quantity: column('stock_quantity', __('In stock', 'woonoow'), 'number'),
  items_sold: column('items_sold', __('Sold', 'woonoow'), 'number'),
  days_of_cover: {
    ...column('days_of_cover', __('Days of cover', 'woonoow'), 'number'),
    text: ({ days_of_cover: days }: StockRow) => formatValue(days && Math.floor(days), 'number'),
  },
  value: column('value', __('Stock value', 'woonoow'), 'price'),
};

/** Shows the named columns, and exports all. */
export const stockPanel = (
  shown: (keyof typeof STOCK_COLUMNS)[],
  options: Omit<Panel<StockRow>, 'columns' | 'target'>,
): Panel =>
  panel<StockRow>({
    ...options,
    target: ({ edit_url }) => (edit_url ? { href: edit_url } : undefined),
    columns: [
      { ...column('name', __('Product', 'woonoow'), 'text'), detail: SKU },
      ...Object.entries(STOCK_COLUMNS).map(([key, each]) =>
        shown.some((name) => name === key) ? each : { ...each, only: 'export' as const },
      ),
    ],
  });
