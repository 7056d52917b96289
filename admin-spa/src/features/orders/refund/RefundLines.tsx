import { Checkbox, Money, MoneyInput } from '@/ui';
import { compare } from '@sdk/decimal';
import type { Order, RefundPreview } from '@sdk/generated/api';
import { __, sprintf } from '@sdk/i18n';
import { toMoneyInput } from '@sdk/money';
import { Receipt, Truck } from 'lucide-react';
import { unrefundedQty } from '../detail/figures';
import { LineRow, QuantityRow } from '../detail/QuantityRow';
import { lineFault, refundableLines, unrefunded, type LineDraft, type LineDrafts } from './draft';

interface RefundLinesProps {
  order: Order;
  drafts: LineDrafts;
  onChange: (drafts: LineDrafts) => void;
  preview: RefundPreview | undefined;
  faults: Record<number, string>;
}

export function RefundLines({ order, drafts, onChange, preview, faults }: RefundLinesProps) {
  const { items, charges } = refundableLines(order);
  const set = (id: number, draft: LineDraft) => onChange({ ...drafts, [id]: draft });
  const qtyOf = (id: number) => drafts[id]?.qty ?? '0';
  const faultOf = (id: number) => lineFault(drafts[id]) ?? faults[id];

  function amountInput({ id, name }: { id: number; name: string }, qty: string, disabled = false) {
    const priced = preview?.items.find((line) => line.id === id)?.amount ?? '';
    return (
      <MoneyInput
        /* translators: %s: a product, fee or shipping method. */
        aria-label={sprintf(__('Amount for %s', 'woonoow'), name)}
        aria-invalid={faultOf(id) && drafts[id]?.amount ? true : undefined}
        currency={order.currency}
        className="w-28 text-end"
        disabled={disabled}
        placeholder={toMoneyInput(priced || '0')}
        value={drafts[id]?.amount ?? priced}
        onChange={(amount) => set(id, { qty, amount })}
      />
    );
  }

  return (
    <ul className="divide-y rounded-xl border">
      {items.map((item) => (
        <QuantityRow
          key={item.id}
          item={item}
          max={unrefundedQty(item)}
          value={qtyOf(item.id)}
          onChange={(qty) => set(item.id, { qty })}
          error={faultOf(item.id)}
        >
          {amountInput(item, qtyOf(item.id))}
        </QuantityRow>
      ))}
      {charges.map((charge) => {
        const Icon = 'method' in charge ? Truck : Receipt;
        const left = unrefunded(charge);
        return (
          <LineRow
            key={charge.id}
            picture={<Icon aria-hidden className="mx-3 size-4 shrink-0 text-muted-foreground" />}
            name={charge.name}
            detail={<Money amount={left} currency={order.currency} />}
            error={faultOf(charge.id)}
          >
            <Checkbox
              /* translators: %s: an amount of money, a fee or a shipping method. */
              aria-label={sprintf(__('Refund %s', 'woonoow'), charge.name)}
              className="p-3 sm:p-2"
              checked={qtyOf(charge.id) === '1'}
              onChange={(event) => set(charge.id, { qty: event.target.checked ? '1' : '0' })}
            />
            {amountInput(charge, '1', compare(left, '0') < 0)}
          </LineRow>
        );
      })}
    </ul>
  );
}
