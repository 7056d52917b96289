import type { MethodSales, RevenueReport } from '@sdk/generated/api';
import { __, sprintf } from '@sdk/i18n';
import { isZero } from '@sdk/decimal';
import { formatMoney } from '@sdk/money';
import { column, panel } from '../panel/columns';
import type { Definition, OrdersBehind } from '../types';
import { AVERAGE_ORDER, COUNTED, figure, GROSS_REVENUE, LABELS, view } from './measures';
import { categoryPanel, productPanel } from './panels';

const REFUNDED = { refunded: true };
const TAXED = { tax_rate: '*' };

const methodPanel = (id: string, title: string, rows: MethodSales[], orders: (method: MethodSales) => OrdersBehind) =>
  panel<MethodSales>({
    id,
    title,
    rows,
    wide: true,
    target: (method) => (method.id ? { orders: orders(method) } : undefined),
    columns: [
      { label: __('Method', 'woonoow'), kind: 'text', value: ({ name }) => name || __('None', 'woonoow') },
      column('orders', LABELS.orders, 'number'),
      ...(['gross', 'refunds', 'tax', 'shipping', 'net'] as const).map((key) =>
        column(key, LABELS[key], 'money', { bar: key === 'net' }),
      ),
    ],
  });

function feesNote({ overview: { fees }, currency }: RevenueReport): string {
  if (isZero(fees)) return __('After discounts and refunds, without tax and shipping.', 'woonoow');
  /* translators: %s: an amount of money. */
  return sprintf(__('With fees of %s, these add up to net revenue.', 'woonoow'), formatMoney(fees, currency));
}

export const revenue: Definition<RevenueReport> = {
  title: __('Revenue', 'woonoow'),
  figures: () => [
    GROSS_REVENUE,
    figure(
      'refunds',
      LABELS.refunds,
      'money',
      __('Money returned, tax and shipping included, on the day of the refund.', 'woonoow'),
      { target: { orders: REFUNDED }, better: 'down' },
    ),
    figure(
      'net_revenue',
      LABELS.net,
      'money',
      __('Goods and fees after discounts and refunds, without tax and shipping.', 'woonoow'),
      { target: COUNTED },
    ),
    figure('tax', LABELS.tax, 'money', __('Tax charged, less tax refunded.', 'woonoow'), {
      target: { orders: TAXED },
      better: 'neither',
    }),
    figure(
      'shipping',
      LABELS.shipping,
      'money',
      __('Shipping charged less shipping refunded, without its tax.', 'woonoow'),
      { target: COUNTED, better: 'neither' },
    ),
    AVERAGE_ORDER,
  ],
  chart: {
    title: __('Revenue over time', 'woonoow'),
    views: [
      { ...view('gross', LABELS.gross, 'money', {}), label: __('Gross', 'woonoow') },
      { ...view('net', LABELS.net, 'money', {}), label: __('Net', 'woonoow') },
      view('refunds', LABELS.refunds, 'money', REFUNDED),
      view('tax', LABELS.tax, 'money', TAXED),
      view('shipping', LABELS.shipping, 'money', {}),
    ],
  },
  panels: (report) => [
    productPanel('by_product', __('By product', 'woonoow'), report.by_product, { note: feesNote(report) }),
    categoryPanel(report.by_category),
    methodPanel('by_payment_method', __('By payment method', 'woonoow'), report.by_payment_method, ({ id }) => ({
      payment_method: id,
    })),
    methodPanel('by_shipping_method', __('By shipping method', 'woonoow'), report.by_shipping_method, ({ id }) => ({
      shipping_method: id,
    })),
  ],
};
