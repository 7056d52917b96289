import type { FieldChange, Order, TimelineEvent } from '@sdk/generated/api';
import { __, sprintf } from '@sdk/i18n';
import { formatMoney } from '@sdk/money';
import { ArrowRight } from 'lucide-react';
import { LineList } from './parts';

const refundOf = (event: TimelineEvent, order: Order) => order.refunds.find(({ id }) => id === event.ref);

export function eventTitle(event: TimelineEvent, order: Order): string {
  const amount = formatMoney(event.amount ?? '0', order.currency);
  switch (event.type) {
    case 'created':
      return event.author ? __('Order created', 'woonoow') : __('Order placed', 'woonoow');
    case 'note':
      return __('Private note', 'woonoow');
    case 'customer_note':
      return __('Note to the customer', 'woonoow');
    case 'payment':
      /* translators: %s: an amount of money. */
      return sprintf(__('Payment of %s received', 'woonoow'), amount);
    case 'refund':
      return refundOf(event, order)?.via_gateway
        ? /* translators: %s: an amount of money. */
          sprintf(__('%s refunded through the gateway', 'woonoow'), amount)
        : /* translators: %s: an amount of money. */
          sprintf(__('%s refunded by hand', 'woonoow'), amount);
    case 'shipment':
      return __('Shipped', 'woonoow');
    case 'change':
      return __('Order changed', 'woonoow');
    case 'system':
      return event.text;
  }
}

function Change({ label, from, to }: FieldChange) {
  return (
    <div className="flex flex-wrap gap-x-2">
      <dt className="text-muted-foreground">{label}</dt>
      <dd className="min-w-0 whitespace-pre-line">
        {from && (
          <del className="text-muted-foreground">
            <bdi>{from}</bdi>
          </del>
        )}
        {from && to && (
          <ArrowRight
            role="img"
            aria-label={__('changed to', 'woonoow')}
            className="mx-1.5 inline size-3 text-muted-foreground rtl:rotate-180"
          />
        )}
        {to ? (
          <ins className="no-underline">
            <bdi>{to}</bdi>
          </ins>
        ) : (
          <span className="mx-1.5 text-muted-foreground">{__('(removed)', 'woonoow')}</span>
        )}
      </dd>
    </div>
  );
}

export function EventBody({ event, order }: { event: TimelineEvent; order: Order }) {
  if (event.type === 'system') return null;
  if (event.type === 'change') {
    return (
      <dl className="mt-0.5">
        {event.changes.map((change, index) => (
          <Change key={index} {...change} />
        ))}
      </dl>
    );
  }
  return (
    <>
      {event.text && (
        <p className="whitespace-pre-line text-muted-foreground">
          <bdi>{event.text}</bdi>
        </p>
      )}
      {event.type === 'refund' && <LineList lines={refundOf(event, order)?.items ?? []} />}
    </>
  );
}
