import { Banner, RadioGroup } from '@/ui';
import { isZero } from '@sdk/decimal';
import type { Order } from '@sdk/generated/api';
import { __, sprintf } from '@sdk/i18n';
import { formatMoney } from '@sdk/money';

interface RefundMethodProps {
  order: Order;
  viaGateway: boolean;
  onChange: (viaGateway: boolean) => void;
}

function methodLabel(order: Order, viaGateway: boolean): string {
  /* translators: %s: a payment method. */
  return viaGateway ? sprintf(__('Through %s', 'woonoow'), order.payment_method_title) : __('By hand', 'woonoow');
}

/** Stands beside the button, since the choice of method may have scrolled out of sight. */
export function RefundSummary({ order, viaGateway, tax = '0' }: { order: Order; viaGateway: boolean; tax?: string }) {
  /* translators: %s: an amount of money. */
  const withTax = sprintf(__('Includes %s tax', 'woonoow'), formatMoney(tax, order.currency));
  return (
    <p role="status" className="min-w-0 flex-1 text-xs wrap-anywhere">
      <span className="block font-medium">{methodLabel(order, viaGateway)}</span>
      {!isZero(tax) && <span className="text-muted-foreground">{withTax}</span>}
    </p>
  );
}

export function RefundMethod({ order, viaGateway, onChange }: RefundMethodProps) {
  const byHand = __('The refund is only recorded. You return the money yourself.', 'woonoow');
  if (!order.actions.refund_via_gateway) {
    return (
      <Banner>
        {__('This order’s payment method cannot send money back.', 'woonoow')} {byHand}
      </Banner>
    );
  }
  return (
    <RadioGroup
      boxed
      label={__('Return the money', 'woonoow')}
      value={viaGateway ? 'gateway' : 'hand'}
      onChange={(method) => onChange(method === 'gateway')}
      options={[
        {
          value: 'gateway',
          label: methodLabel(order, true),
          hint: __('The money is sent back at once. This cannot be undone.', 'woonoow'),
        },
        { value: 'hand', label: methodLabel(order, false), hint: byHand },
      ]}
    />
  );
}
