import { Banner, Button, Checkbox, Dialog, Field, Input, MoneyInput, RadioGroup, toast } from '@/ui';
import { api, ApiError, newIdempotencyKey } from '@sdk/client';
import type { Order, RefundInput } from '@sdk/generated/api';
import { __, sprintf } from '@sdk/i18n';
import { formatMoney } from '@sdk/money';
import { useState } from 'react';
import { sortFaults } from '../detail/faults';
import { netTotal } from '../detail/figures';
import { useOrderAction } from '../detail/useOrderAction';
import { amountFault, amountRequest, everything, lineRequest, refundableLines, type LineDrafts } from './draft';
import { RefundLines } from './RefundLines';
import { RefundMethod, RefundSummary } from './RefundMethod';
import { useRefundPreview } from './useRefundPreview';

export function RefundDialog({ order, onClose }: { order: Order; onClose: () => void }) {
  const hasLines = Object.values(refundableLines(order)).flat().length > 0;
  const [idempotencyKey] = useState(newIdempotencyKey);
  const [byLine, setByLine] = useState(hasLines);
  const [drafts, setDrafts] = useState<LineDrafts>({});
  const [amount, setAmount] = useState('');
  const [restock, setRestock] = useState(true);
  const [viaGateway, setViaGateway] = useState(order.actions.refund_via_gateway);
  const [reason, setReason] = useState('');
  const money = (value = '0') => formatMoney(value, order.currency);

  const request = byLine ? lineRequest(order, drafts) : amountRequest(amount);
  const preview = useRefundPreview(order.id, request);
  const returnsGoods = byLine && order.items.some(({ id }) => Number(drafts[id]?.qty) > 0);

  const refunding = useOrderAction(order.id, {
    send: (input: RefundInput) => api.post<Order>(`/orders/${order.id}/refunds`, input, { idempotencyKey }),
    onSuccess(_order, input) {
      const template = input.via_gateway
        ? /* translators: %s: an amount of money. */
          __('%s refunded through the gateway', 'woonoow')
        : /* translators: %s: an amount of money. */
          __('Refund of %s recorded', 'woonoow');
      toast.success(sprintf(template, money(input.amount)));
      onClose();
    },
    // The gateway has paid, so the next click must not ask it again.
    onError: (error) => error instanceof ApiError && error.code === 'refund_not_recorded' && setViaGateway(false),
  });

  function submit() {
    if (!preview.exact) return;
    // Naming the amount makes the refund exactly what the button promised.
    const choices = { restock: restock && returnsGoods, via_gateway: viaGateway, reason };
    refunding.submit({ ...request, amount: preview.exact.amount, ...choices });
  }

  const priced = sortFaults(preview.error, byLine ? [] : ['amount'], request?.items);
  const refused = sortFaults(refunding.error, ['reason'], refunding.variables?.items);
  const problem = priced.other ?? refused.other;
  const { shown } = preview;
  const retry = (
    <Button size="sm" onClick={preview.retry}>
      {__('Retry', 'woonoow')}
    </Button>
  );

  return (
    <Dialog
      /* translators: %s: an order number. */
      title={sprintf(__('Refund order #%s', 'woonoow'), order.number)}
      /* translators: %s: an amount of money. */
      description={sprintf(__('Up to %s can be refunded.', 'woonoow'), money(netTotal(order)))}
      className="sm:max-w-2xl"
      onClose={() => refunding.isPending || onClose()}
      onSubmit={submit}
      footer={
        <>
          {problem && (
            <Banner tone="danger" className="mb-1 basis-full" actions={preview.mayRetry && retry}>
              {problem}
            </Banner>
          )}
          <RefundSummary order={order} viaGateway={viaGateway} tax={shown?.tax} />
          <Button disabled={refunding.isPending} onClick={onClose}>
            {__('Cancel', 'woonoow')}
          </Button>
          <Button type="submit" variant="primary" disabled={!preview.exact} loading={refunding.isPending}>
            {shown
              ? /* translators: %s: an amount of money, a fee or a shipping method. */
                sprintf(__('Refund %s', 'woonoow'), money(shown.amount))
              : __('Refund', 'woonoow')}
          </Button>
        </>
      }
    >
      <div className="grid grid-cols-1 gap-4">
        <div className="flex flex-wrap items-center justify-between gap-x-3">
          <RadioGroup
            hideLabel
            label={__('What to refund', 'woonoow')}
            className="[&>div]:flex [&>div]:gap-5"
            value={byLine ? 'lines' : 'amount'}
            onChange={(mode) => setByLine(mode === 'lines')}
            options={[
              { value: 'lines', label: __('By item', 'woonoow'), disabled: !hasLines },
              { value: 'amount', label: __('By amount', 'woonoow') },
            ]}
          />
          <Button size="sm" onClick={() => (byLine ? setDrafts(everything(order)) : setAmount(netTotal(order)))}>
            {byLine ? __('Select all', 'woonoow') : __('Full amount', 'woonoow')}
          </Button>
        </div>
        {byLine ? (
          <RefundLines
            order={order}
            drafts={drafts}
            onChange={setDrafts}
            preview={shown}
            faults={{ ...refused.lines, ...priced.lines }}
          />
        ) : (
          <Field label={__('Amount', 'woonoow')} error={amountFault(amount) ?? priced.fields.amount}>
            <MoneyInput currency={order.currency} value={amount} onChange={setAmount} className="sm:w-48" />
          </Field>
        )}
        {byLine && (
          <Checkbox
            label={__('Put the items back in stock', 'woonoow')}
            disabled={!returnsGoods}
            checked={restock && returnsGoods}
            onChange={(event) => setRestock(event.target.checked)}
          />
        )}
        <Field
          label={__('Reason', 'woonoow')}
          hint={__('Optional. The customer can see it.', 'woonoow')}
          error={refused.fields.reason}
        >
          <Input value={reason} maxLength={1000} onChange={(event) => setReason(event.target.value)} />
        </Field>
        <RefundMethod order={order} viaGateway={viaGateway} onChange={setViaGateway} />
      </div>
    </Dialog>
  );
}
