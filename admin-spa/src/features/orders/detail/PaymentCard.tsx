import { Badge, Banner, Button, Card, confirm, toast, type Tone } from '@/ui';
import { api, errorMessage } from '@sdk/client';
import { formatDateTime } from '@sdk/dates';
import { compare, isZero } from '@sdk/decimal';
import type { Order, RetriedOrder } from '@sdk/generated/api';
import { __, sprintf } from '@sdk/i18n';
import { formatMoney } from '@sdk/money';
import { RotateCw } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { hasRefunds, netTotal } from './figures';
import { Copyable, OutsideLink } from './parts';
import { useOrderAction } from './useOrderAction';

function paymentState(order: Order): [Tone, string] {
  if (hasRefunds(order)) {
    return compare(netTotal(order), '0') > 0
      ? ['warning', __('Partly refunded', 'woonoow')]
      : ['neutral', __('Refunded', 'woonoow')];
  }
  if (isZero(order.totals.total)) return ['neutral', __('Nothing to pay', 'woonoow')];
  if (order.date_paid || order.status === 'completed') return ['success', __('Paid', 'woonoow')];
  if (order.status === 'failed') return ['danger', __('Failed', 'woonoow')];
  return [order.status === 'cancelled' ? 'neutral' : 'warning', __('Unpaid', 'woonoow')];
}

function Row({ label, children }: { label: string; children: ReactNode }) {
  return (
    <div className="grid grid-cols-[minmax(0,2fr)_minmax(0,3fr)] items-center gap-3 sm:grid-cols-[10rem_minmax(0,1fr)]">
      <dt className="wrap-anywhere text-muted-foreground">{label}</dt>
      <dd className="wrap-anywhere">{children}</dd>
    </div>
  );
}

function CopyRow({ label, text, children }: { label: string; text: string; children?: ReactNode }) {
  return (
    <Row label={label}>
      <Copyable name={label} text={text} className="max-sm:-my-1.5 max-sm:justify-between">
        {children}
      </Copyable>
    </Row>
  );
}

function Expiry({ at }: { at: string }) {
  const [now] = useState(Date.now);
  return (
    <Row label={__('Expires', 'woonoow')}>
      <bdi>{formatDateTime(at)}</bdi> {Date.parse(at) < now && <Badge tone="danger">{__('Expired', 'woonoow')}</Badge>}
    </Row>
  );
}

function useRetry(order: Order) {
  const action = useOrderAction(order.id, {
    send: () => api.post<RetriedOrder>(`/orders/${order.id}/retry-payment`),
    onSuccess: ({ date_paid }) =>
      date_paid
        ? toast.success(__('Payment received', 'woonoow'))
        : toast.info(__('Payment requested. It has not arrived yet.', 'woonoow')),
    onError: () => toast.error(__('The payment retry did not succeed', 'woonoow')),
  });

  async function ask() {
    const sure = await confirm({
      title: __('Retry this payment?', 'woonoow'),
      description: sprintf(
        /* translators: 1: a payment method, 2: an amount of money. */
        __(
          '“%1$s” is asked again for %2$s. The customer may be charged at once, or get new payment details.',
          'woonoow',
        ),
        order.payment_method_title,
        formatMoney(order.totals.total, order.currency),
      ),
      confirmLabel: __('Retry payment', 'woonoow'),
    });
    if (sure) action.submit();
  }

  return { ...action, ask };
}

export function PaymentCard({ order }: { order: Order }) {
  const { payment, transaction_id: transaction } = order;
  const [tone, state] = paymentState(order);
  const retry = useRetry(order);
  const redirect = order.date_paid ? null : retry.data?.redirect;

  return (
    <Card
      title={__('Payment', 'woonoow')}
      actions={
        <Badge tone={tone} className="my-3 sm:my-1">
          {state}
        </Badge>
      }
      footer={
        order.actions.retry_payment && (
          <Button loading={retry.isPending} onClick={() => void retry.ask()}>
            {!retry.isPending && <RotateCw aria-hidden />}
            {__('Retry payment', 'woonoow')}
          </Button>
        )
      }
    >
      <dl className="grid gap-2">
        <Row label={__('Method', 'woonoow')}>
          <bdi>{order.payment_method_title || __('None chosen', 'woonoow')}</bdi>
        </Row>
        {order.date_paid && (
          <Row label={__('Paid on', 'woonoow')}>
            <bdi>{formatDateTime(order.date_paid)}</bdi>
          </Row>
        )}
        {transaction && (
          <CopyRow label={__('Transaction ID', 'woonoow')} text={transaction}>
            {payment.transaction_url ? <OutsideLink href={payment.transaction_url}>{transaction}</OutsideLink> : null}
          </CopyRow>
        )}
        {payment.facts.map(({ label, value }, index) => (
          <CopyRow key={index} label={label} text={value} />
        ))}
        {payment.expires_at && !order.date_paid && <Expiry key={payment.expires_at} at={payment.expires_at} />}
        {payment.pay_url && (
          <CopyRow label={__('Payment link', 'woonoow')} text={payment.pay_url}>
            <OutsideLink href={payment.pay_url}>{__('Customer’s payment page', 'woonoow')}</OutsideLink>
          </CopyRow>
        )}
      </dl>
      {payment.instructions && (
        <div className="mt-3 rounded-lg bg-muted px-3 py-2.5">
          <h3 className="mb-1 text-xs font-medium text-muted-foreground">{__('Instructions', 'woonoow')}</h3>
          <div
            dir="auto"
            className="space-y-1.5 wrap-anywhere contain-paint [&_:is(h1,h2,h3,h4)]:font-semibold [&_:is(ol,ul)]:ps-5 [&_a]:text-link [&_a]:underline [&_ol]:list-decimal [&_ul]:list-disc"
            // The server has sanitised it.
            dangerouslySetInnerHTML={{ __html: payment.instructions }}
          />
        </div>
      )}
      {retry.error && !order.date_paid && (
        <Banner tone="danger" className="mt-3 wrap-anywhere">
          {errorMessage(retry.error)}
        </Banner>
      )}
      {redirect && (
        <Banner title={__('The customer must finish on the gateway’s page', 'woonoow')} className="mt-3">
          <Copyable name={__('Gateway link', 'woonoow')} text={redirect}>
            <OutsideLink href={redirect}>{__('Open the gateway’s page', 'woonoow')}</OutsideLink>
          </Copyable>
        </Banner>
      )}
    </Card>
  );
}
