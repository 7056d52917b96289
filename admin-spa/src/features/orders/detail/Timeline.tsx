import { Button, Card, cn, confirm, IconButton, toast } from '@/ui';
import { api } from '@sdk/client';
import { formatDateTime, formatRecent } from '@sdk/dates';
import type { Order, TimelineEvent } from '@sdk/generated/api';
import { __, formatNumber, sprintf } from '@sdk/i18n';
import { Banknote, Info, Lock, Mail, Pencil, ShoppingBag, Trash2, Truck, Undo2, type LucideIcon } from 'lucide-react';
import { useState } from 'react';
import { EventBody, eventTitle } from './events';
import { NoteComposer } from './NoteComposer';
import { useOrderAction } from './useOrderAction';

const AT_FIRST = 20;

const MARKS: Record<TimelineEvent['type'], [LucideIcon, string?]> = {
  created: [ShoppingBag],
  note: [Lock],
  customer_note: [Mail, 'bg-info-soft text-info'],
  system: [Info],
  payment: [Banknote, 'bg-success-soft text-success'],
  refund: [Undo2, 'bg-warning-soft text-warning'],
  shipment: [Truck, 'bg-primary-soft text-link'],
  change: [Pencil],
};

export function Timeline({ order }: { order: Order }) {
  const [showsAll, setShowsAll] = useState(false);
  const events = showsAll ? order.timeline : order.timeline.slice(0, AT_FIRST);
  const older = order.timeline.length - events.length;

  return (
    <Card title={__('Timeline', 'woonoow')}>
      {order.actions.edit && <NoteComposer order={order} />}
      <ol>
        {events.map((event) => (
          <Entry key={event.id} order={order} event={event} />
        ))}
      </ol>
      {older > 0 && (
        <Button size="sm" className="mt-4" onClick={() => setShowsAll(true)}>
          {/* translators: %s: a number of events. */ sprintf(__('Show older (%s)', 'woonoow'), formatNumber(older))}
        </Button>
      )}
    </Card>
  );
}

function Entry({ order, event }: { order: Order; event: TimelineEvent }) {
  const [Icon, tone] = MARKS[event.type];
  const isNote = event.type === 'note' || event.type === 'customer_note';

  return (
    <li className="group relative flex gap-3 pb-4 last:pb-0">
      <span aria-hidden className="absolute start-3 top-7 bottom-1 w-px bg-border group-last:hidden" />
      <span className={cn('grid size-6 shrink-0 place-items-center rounded-full bg-muted text-muted-foreground', tone)}>
        <Icon aria-hidden className="size-3.5" />
      </span>
      <div className="min-w-0 flex-1 pt-0.5 wrap-anywhere">
        <div className="flex items-baseline justify-between gap-x-4 max-sm:flex-col">
          <p className={cn('min-w-0 whitespace-pre-line', event.type !== 'system' && 'font-medium')}>
            <bdi>{eventTitle(event, order)}</bdi>
          </p>
          <p className="shrink-0 text-xs text-muted-foreground sm:max-w-1/2">
            {event.author && (
              <>
                <bdi>{event.author}</bdi> ·{' '}
              </>
            )}
            <time dir="auto" dateTime={event.date} title={formatDateTime(event.date)}>
              {formatRecent(event.date)}
            </time>
          </p>
        </div>
        {isNote ? <Note order={order} event={event} /> : <EventBody order={order} event={event} />}
      </div>
    </li>
  );
}

function Note({ order, event }: { order: Order; event: TimelineEvent }) {
  const wasShown = event.type === 'customer_note';
  const deleting = useOrderAction(order.id, {
    send: () => api.delete<Order>(`/orders/${order.id}/notes/${event.ref}`),
    onSuccess: () => toast.success(__('Note deleted', 'woonoow')),
  });

  async function remove() {
    const sure = await confirm({
      title: __('Delete this note?', 'woonoow'),
      description: wasShown
        ? __('It leaves the customer’s account, but an email that was sent cannot be taken back.', 'woonoow')
        : __('This cannot be undone.', 'woonoow'),
      confirmLabel: __('Delete note', 'woonoow'),
      danger: true,
    });
    if (sure) deleting.submit();
  }

  return (
    <div className={cn('mt-1.5 flex items-start gap-2 rounded-lg ps-3 pe-1', wasShown ? 'bg-info-soft' : 'bg-muted')}>
      <p dir="auto" className="min-w-0 flex-1 self-center py-2 whitespace-pre-line">
        {event.text}
      </p>
      {order.actions.edit && (
        <IconButton
          size="icon-sm"
          label={__('Delete note', 'woonoow')}
          loading={deleting.isPending}
          onClick={() => void remove()}
          className="sm:mt-1"
        >
          {!deleting.isPending && <Trash2 aria-hidden className="size-3.5!" />}
        </IconButton>
      )}
    </div>
  );
}
