import { Banner, RadioGroup } from '@/ui';
import type { Order } from '@sdk/generated/api';
import { __, sprintf } from '@sdk/i18n';

interface RefundMethodProps {
  order: Order;
  viaGateway: boolean;
  onChange: (viaGateway: boolean) => void;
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
          /* translators: %s: a payment method. */
          label: sprintf(__('Through %s', 'woonoow'), order.payment_method_title),
          hint: __('The money is sent back at once. This cannot be undone.', 'woonoow'),
        },
        { value: 'hand', label: __('By hand', 'woonoow'), hint: byHand },
      ]}
    />
  );
}
