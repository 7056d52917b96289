import { customerName, OrderStatusBadge } from '@/features/orders';
import { Money } from '@/ui';
import { can } from '@sdk/boot';
import { formatMoment, formatRecent } from '@sdk/dates';
import type { OrderSummary, OverviewReport } from '@sdk/generated/api';
import { __ } from '@sdk/i18n';
import { panel } from '../panel/columns';
import type { Definition } from '../types';
import { AVERAGE_ORDER, COUNTED, figure, GROSS_REVENUE, LABELS, TOTAL_ORDERS, view } from './measures';
import { customerPanel, productPanel, statusPanel, stockPanel } from './panels';

const TOP = 5;
const CONVERSION = {
  carts: __('Orders per cart started.', 'woonoow'),
  visitors: __('Orders per visitor.', 'woonoow'),
};

const ITEMS_PER_ORDER = figure(
  'items_per_order',
  __('Items per order', 'woonoow'),
  'number',
  __(
    'Units sold per counted order. The conversion rate takes its place once carts or visitors are tracked.',
    'woonoow',
  ),
  { target: COUNTED },
);

const recentOrders = (rows: OrderSummary[]) =>
  panel<OrderSummary>({
    id: 'recent_orders',
    title: __('Recent orders', 'woonoow'),
    empty: __('No orders yet.', 'woonoow'),
    more: '/orders',
    wide: true,
    rows,
    target: ({ id }) => ({ path: `/orders/${id}` }),
    columns: [
      {
        label: __('Order', 'woonoow'),
        kind: 'text',
        value: ({ number }) => `#${number}`,
        detail: { label: __('Customer', 'woonoow'), value: customerName },
      },
      {
        label: __('Date', 'woonoow'),
        kind: 'text',
        value: ({ date_created }) => date_created && formatMoment(date_created, 'Y-m-d H:i'),
        text: ({ date_created }) => (date_created ? formatRecent(date_created) : ''),
      },
      {
        label: __('Status', 'woonoow'),
        kind: 'text',
        value: ({ status_label }) => status_label,
        cell: ({ status, status_label }) => <OrderStatusBadge status={status} label={status_label} />,
      },
      // Each order has a currency of its own, which need not be the report's.
      {
        label: __('Total', 'woonoow'),
        kind: 'number',
        value: ({ totals }) => totals.total,
        cell: ({ totals, currency }) => <Money amount={totals.total} currency={currency} />,
      },
      { label: __('Currency', 'woonoow'), kind: 'text', value: ({ currency }) => currency, only: 'export' },
    ],
  });

const REVENUE = view('gross', LABELS.gross, 'money', {});
const ORDERS = view('orders', LABELS.orders, 'number', {});

export const overview: Definition<OverviewReport> = {
  title: __('Overview', 'woonoow'),
  figures: ({ conversion_basis: basis }) => [
    { ...GROSS_REVENUE, sparkline: 'gross' },
    { ...TOTAL_ORDERS, sparkline: 'orders' },
    { ...AVERAGE_ORDER, sparkline: 'avg_order_value' },
    basis === 'none'
      ? { ...ITEMS_PER_ORDER, sparkline: 'items_per_order' }
      : figure('conversion_rate', __('Conversion rate', 'woonoow'), 'percent', CONVERSION[basis], { target: COUNTED }),
  ],
  chart: {
    title: __('Sales', 'woonoow'),
    views: [
      { ...REVENUE, label: __('Revenue', 'woonoow') },
      ORDERS,
      { id: 'both', label: __('Both', 'woonoow'), measures: [...REVENUE.measures, ...ORDERS.measures], orders: {} },
    ],
  },
  panels: (report) => [
    productPanel('top_products', __('Top products', 'woonoow'), report.top_products, {
      more: '/dashboard/products',
      firstRows: TOP,
    }),
    customerPanel(report.top_customers, { more: '/dashboard/customers', firstRows: TOP }),
    statusPanel(report.by_status, { more: '/dashboard/orders' }),
    stockPanel(['stock_quantity', 'items_sold'], {
      id: 'low_stock',
      title: __('Low stock', 'woonoow'),
      empty: __('Nothing is running low.', 'woonoow'),
      more: '/dashboard/stock',
      firstRows: TOP,
      rows: report.low_stock,
    }),
    ...(can('edit_shop_orders') ? [recentOrders(report.recent_orders)] : []),
  ],
};
