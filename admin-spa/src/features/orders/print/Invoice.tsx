import { formatDate, formatDateTime } from '@sdk/dates';
import { negate } from '@sdk/decimal';
import type { OrderDocument } from '@sdk/generated/api';
import { __, formatNumber, sprintf } from '@sdk/i18n';
import { formatMoney } from '@sdk/money';
import {
  awaitsPayment,
  destination,
  hasRefunds,
  includedLabel,
  lineAmount,
  netTotal,
  totalRows,
  type TotalRow,
} from '../detail/figures';
import { Block, Closing, ItemName, ItemsHeading, Lines, Paper, type DocumentProps } from './parts';

function paymentState(order: OrderDocument): string {
  /* translators: %s: a date. */
  if (order.date_paid) return sprintf(__('Paid on %s', 'woonoow'), formatDate(order.date_paid));
  return awaitsPayment(order) ? __('Unpaid', 'woonoow') : '';
}

export function Invoice({ order, store }: DocumentProps) {
  const money = (amount: string) => <bdi dir="ltr">{formatMoney(amount, order.currency)}</bdi>;
  const { rows, included } = totalRows(order);
  const row = ({ label, detail, amount }: TotalRow, className?: string, key?: number) => (
    <div key={key} className={className}>
      <dt>
        <bdi>{label}</bdi> <bdi className="quiet">{detail}</bdi>
      </dt>
      <dd>{money(amount)}</dd>
    </div>
  );
  const isVoid = ['cancelled', 'refunded', 'trash'].includes(order.status);

  return (
    <Paper order={order} store={store} title={__('Invoice', 'woonoow')}>
      <div className="columns">
        <Block title={__('Bill to', 'woonoow')}>
          <Lines lines={[...order.billing_lines, order.billing.email, order.billing.phone]} />
        </Block>
        {order.needs_shipping && (
          <Block title={__('Ship to', 'woonoow')}>
            <Lines lines={destination(order).lines} />
          </Block>
        )}
        <Block title={__('Payment', 'woonoow')}>
          <Lines lines={[order.payment_method_title, paymentState(order), order.transaction_id]} />
          {isVoid && <p className="stamp">{order.status_label}</p>}
        </Block>
      </div>
      <table>
        <thead>
          <tr>
            <ItemsHeading order={order} />
            <th className="figure">{__('Quantity', 'woonoow')}</th>
            <th className="figure">{__('Price', 'woonoow')}</th>
            <th className="figure">{__('Amount', 'woonoow')}</th>
          </tr>
        </thead>
        <tbody>
          {order.items.map((item) => (
            <tr key={item.id}>
              <td>
                <ItemName item={item} withSku />
              </td>
              <td className="figure">{formatNumber(item.qty)}</td>
              <td className="figure">{money(item.price)}</td>
              <td className="figure">{money(lineAmount(order, item))}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <Closing order={order} more={awaitsPayment(order) && <HowToPay order={order} />}>
        {rows.map((each, index) => row(each, undefined, index))}
        {row({ label: __('Total', 'woonoow'), amount: order.totals.total }, 'sum')}
        {included.map((tax, index) => row({ ...tax, label: includedLabel(tax) }, 'quiet', index))}
        {order.refunds.map(({ id, date, amount }) =>
          row(
            { label: __('Refund', 'woonoow'), detail: formatDate(date ?? ''), amount: negate(amount) },
            undefined,
            id,
          ),
        )}
        {hasRefunds(order) && row({ label: __('Net total', 'woonoow'), amount: netTotal(order) }, 'sum')}
        {awaitsPayment(order) && row({ label: __('Amount due', 'woonoow'), amount: netTotal(order) }, 'strong')}
      </Closing>
    </Paper>
  );
}

function HowToPay({ order }: { order: OrderDocument }) {
  const { facts, instructions, expires_at: expiry } = order.payment;
  if (facts.length === 0 && !instructions) return null;
  const all = expiry ? [...facts, { label: __('Expires', 'woonoow'), value: formatDateTime(expiry) }] : facts;
  return (
    <Block title={__('How to pay', 'woonoow')}>
      <Lines lines={all.map(({ label, value }) => `${label}: ${value}`)} />
      {/* The server has sanitised it. */}
      <div dir="auto" className="instructions" dangerouslySetInnerHTML={{ __html: instructions }} />
    </Block>
  );
}
