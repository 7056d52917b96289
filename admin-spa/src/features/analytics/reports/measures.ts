import { __ } from '@sdk/i18n';
import type { ChartView, Figure, Kind, OrdersBehind, Target } from '../types';

export const LABELS = {
  gross: __('Gross revenue', 'woonoow'),
  net: __('Net revenue', 'woonoow'),
  tax: __('Tax', 'woonoow'),
  shipping: __('Shipping', 'woonoow'),
  refunds: __('Refunds', 'woonoow'),
  orders: __('Orders', 'woonoow'),
  items: __('Items sold', 'woonoow'),
  customers: __('Customers', 'woonoow'),
};

export const COUNTED: Target = { orders: {} };
export const STOCK_REPORT: Target = { path: '/dashboard/stock' };

export const figure = <Key extends string>(
  key: Key,
  label: string,
  kind: Kind,
  definition: string,
  options?: Pick<Figure, 'target' | 'better' | 'storeLevel'>,
): Figure<Key, never> => ({ key, label, kind, definition, ...options });

export const view = <Key extends string>(
  key: Key,
  label: string,
  kind: Kind,
  orders?: OrdersBehind,
): ChartView<Key> => ({
  id: key,
  label,
  measures: [{ key, label, kind }],
  orders,
});

export const GROSS_REVENUE = figure(
  'gross_revenue',
  LABELS.gross,
  'money',
  __('What customers were charged: the sum of order totals, before refunds.', 'woonoow'),
  { target: COUNTED },
);

export const TOTAL_ORDERS = figure(
  'total_orders',
  LABELS.orders,
  'number',
  __(
    'Orders placed in the period, refunded ones included. Drafts, trash and the statuses excluded in WooCommerce’s analytics settings do not count.',
    'woonoow',
  ),
  { target: COUNTED },
);

export const AVERAGE_ORDER = figure(
  'avg_order_value',
  __('Average order', 'woonoow'),
  'money',
  __('Gross revenue per counted order.', 'woonoow'),
  { target: COUNTED },
);

export const ITEMS_SOLD = figure(
  'items_sold',
  LABELS.items,
  'number',
  __('Units in counted orders, less units taken back by refunds.', 'woonoow'),
  { target: COUNTED },
);

export const LOW_STOCK = figure(
  'low_stock_count',
  __('Low stock', 'woonoow'),
  'number',
  __('Products and variations that are in stock, at or under their low-stock threshold.', 'woonoow'),
  { storeLevel: true },
);

export const OUT_OF_STOCK = figure(
  'out_of_stock_count',
  __('Out of stock', 'woonoow'),
  'number',
  __('Products and variations that are out of stock now.', 'woonoow'),
  { storeLevel: true },
);
