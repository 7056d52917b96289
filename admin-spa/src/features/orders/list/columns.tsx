import { Money } from '@/ui';
import type { Column, RowKind } from '@/ui/list';
import { formatDateTime, formatRecent } from '@sdk/dates';
import { isZero, negate } from '@sdk/decimal';
import type { OrderSummary } from '@sdk/generated/api';
import { __, _n, countryName, formatNumber, sprintf } from '@sdk/i18n';
import { formatMoney } from '@sdk/money';
import { MessageSquareText } from 'lucide-react';
import { customerName } from '../customerName';
import { OrderStatusBadge } from '../OrderStatusBadge';

function text(value: string, title = value) {
  return (
    <span title={title} className="block max-w-44 truncate text-muted-foreground">
      <bdi>{value || '–'}</bdi>
    </span>
  );
}

function moment(date: string | null) {
  if (!date) return text('');
  return (
    <time dateTime={date} title={formatDateTime(date)} className="text-muted-foreground">
      <bdi>{formatRecent(date)}</bdi>
    </time>
  );
}

function itemCount({ items }: OrderSummary): string {
  const count = items.reduce((sum, { qty }) => sum + qty, 0);
  /* translators: %s: a number of items. */
  return sprintf(_n('%s item', '%s items', count, 'woonoow'), formatNumber(count));
}

function place({ shipping, billing }: OrderSummary) {
  const { city, country } = shipping.country ? shipping : billing;
  if (!city) return text(countryName(country));
  return (
    <span title={countryName(country)} className="flex max-w-44 text-muted-foreground">
      <bdi className="truncate">{city}</bdi>
      {country && `, ${country}`}
    </span>
  );
}

function customer(order: OrderSummary) {
  return (
    <span className="flex min-w-0 items-center gap-1.5 sm:max-w-52">
      <bdi className="truncate">{customerName(order)}</bdi>
      {order.customer_note && (
        <span role="img" aria-label={__('Has a customer note', 'woonoow')} title={order.customer_note}>
          <MessageSquareText aria-hidden className="size-3.5 text-muted-foreground" />
        </span>
      )}
    </span>
  );
}

const status = (order: OrderSummary) => <OrderStatusBadge status={order.status} label={order.status_label} />;

/** The figure that the list sorts and filters by, with any refund beneath it. */
function total({ totals, currency }: OrderSummary) {
  /* translators: %s: an amount of money. */
  const refunded = sprintf(__('%s refunded', 'woonoow'), formatMoney(totals.refunded, currency));
  return (
    <span className="inline-flex items-baseline justify-end gap-x-2 sm:flex-col sm:items-end sm:leading-4">
      <Money amount={totals.total} currency={currency} className="font-medium" />
      {!isZero(totals.refunded) && (
        <span
          role="img"
          aria-label={refunded}
          title={refunded}
          className="text-[11px] text-muted-foreground max-sm:order-first"
        >
          <Money amount={negate(totals.refunded)} currency={currency} />
        </span>
      )}
    </span>
  );
}

export const COLUMNS: Column<OrderSummary>[] = [
  { id: 'number', label: __('Order', 'woonoow'), sort: 'desc', cell: (order) => <bdi dir="ltr">#{order.number}</bdi> },
  { id: 'date', label: __('Date', 'woonoow'), sort: 'desc', cell: (order) => moment(order.date_created) },
  { id: 'customer', label: __('Customer', 'woonoow'), sort: 'asc', cell: customer },
  { id: 'email', label: __('Email', 'woonoow'), optional: true, cell: (order) => text(order.billing.email) },
  { id: 'phone', label: __('Phone', 'woonoow'), optional: true, cell: (order) => text(order.billing.phone) },
  { id: 'company', label: __('Company', 'woonoow'), optional: true, cell: (order) => text(order.billing.company) },
  { id: 'status', label: __('Status', 'woonoow'), sort: 'asc', cell: status },
  {
    id: 'items',
    label: __('Items', 'woonoow'),
    cell: (order) => text(itemCount(order), order.items.map(({ name, qty }) => `${qty} × ${name}`).join('\n')),
  },
  { id: 'location', label: __('Location', 'woonoow'), cell: place },
  {
    id: 'shipping',
    label: __('Shipping method', 'woonoow'),
    optional: true,
    cell: (order) => text(order.shipping_method_title),
  },
  { id: 'payment', label: __('Payment', 'woonoow'), cell: (order) => text(order.payment_method_title) },
  {
    id: 'transaction',
    label: __('Transaction ID', 'woonoow'),
    optional: true,
    cell: (order) => text(order.transaction_id),
  },
  { id: 'paid', label: __('Date paid', 'woonoow'), optional: true, cell: (order) => moment(order.date_paid) },
  {
    id: 'tax',
    label: __('Tax', 'woonoow'),
    optional: true,
    alignEnd: true,
    cell: (order) => <Money amount={order.totals.tax} currency={order.currency} className="text-muted-foreground" />,
  },
  { id: 'total', label: __('Total', 'woonoow'), sort: 'desc', alignEnd: true, cell: total },
];

export const ORDER_ROWS: RowKind<OrderSummary> = {
  attribute: 'data-order-row',
  /* translators: %s: an order's number. Completes "Select %s". */
  name: (order) => sprintf(__('order #%s', 'woonoow'), order.number),
  path: (order) => `/orders/${order.id}`,
  card: (order, link) => (
    <div className="grid grid-cols-1 gap-1 *:flex *:items-center *:gap-2">
      <div className="*:first:-my-1">
        {link}
        {customer(order)}
        <span className="ms-auto">{total(order)}</span>
      </div>
      <div className="justify-between">
        <span className="truncate text-xs text-muted-foreground">
          {moment(order.date_created)} · {itemCount(order)}
        </span>
        {status(order)}
      </div>
    </div>
  ),
};
