import { Card, CopyButton } from '@/ui';
import type { Order } from '@sdk/generated/api';
import { __ } from '@sdk/i18n';
import { Truck } from 'lucide-react';
import type { ReactNode } from 'react';
import { destination } from './figures';
import { Phone } from './parts';

interface AddressCardProps {
  title: string;
  copyLabel: string;
  lines: string[];
  children?: ReactNode;
}

function AddressCard({ title, copyLabel, lines, children }: AddressCardProps) {
  return (
    <Card
      title={title}
      actions={lines.length > 0 && <CopyButton text={lines.join('\n')} label={copyLabel} className="-me-1.5" />}
    >
      {lines.length === 0 && <p className="text-muted-foreground">{__('No address given.', 'woonoow')}</p>}
      {lines.map((line, index) => (
        <div key={index} className="wrap-anywhere">
          <bdi>{line}</bdi>
        </div>
      ))}
      {children}
    </Card>
  );
}

export function ShippingCard({ order }: { order: Order }) {
  if (!order.needs_shipping) return null;
  return (
    <AddressCard
      title={__('Shipping', 'woonoow')}
      copyLabel={__('Copy shipping address', 'woonoow')}
      lines={destination(order).lines}
    >
      {order.shipping.phone && <Phone number={order.shipping.phone} />}
      {order.shipping_methods.map(({ id, name, meta }) => (
        <div key={id} className="mt-3 flex gap-2 border-t pt-3">
          <Truck aria-hidden className="mt-0.5 size-4 shrink-0 text-muted-foreground" />
          <div className="min-w-0 wrap-anywhere">
            <bdi>{name}</bdi>
            {meta.map(({ label, value }, index) => (
              <p key={index} className="text-xs text-muted-foreground">
                <bdi>
                  {label}: {value}
                </bdi>
              </p>
            ))}
          </div>
        </div>
      ))}
    </AddressCard>
  );
}

export function BillingCard({ order }: { order: Order }) {
  return (
    <AddressCard
      title={__('Billing', 'woonoow')}
      copyLabel={__('Copy billing address', 'woonoow')}
      lines={order.billing_lines}
    />
  );
}

export function CustomerNoteCard({ order }: { order: Order }) {
  if (!order.customer_note) return null;
  return (
    <Card title={__('Note from the customer', 'woonoow')} className="border-warning/20 bg-warning-soft/50">
      <p dir="auto" className="wrap-anywhere whitespace-pre-line">
        {order.customer_note}
      </p>
    </Card>
  );
}
