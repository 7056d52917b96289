import { Badge, Card, confirm, IconButton, toast } from '@/ui';
import { api } from '@sdk/client';
import { formatRecent } from '@sdk/dates';
import type { Order, OrderShipment } from '@sdk/generated/api';
import { __ } from '@sdk/i18n';
import { Trash2, Truck } from 'lucide-react';
import { unshippedQty } from '../detail/figures';
import { Copyable, LineList, OutsideLink } from '../detail/parts';
import { useOrderAction } from '../detail/useOrderAction';

export function ShipmentsCard({ order }: { order: Order }) {
  if (order.shipments.length === 0) return null;
  const isPartial = order.items.some((item) => unshippedQty(item) > 0);
  return (
    <Card
      flush
      title={__('Shipments', 'woonoow')}
      actions={
        <Badge tone={isPartial ? 'warning' : 'success'} className="my-3 sm:my-1">
          {isPartial ? __('Partly shipped', 'woonoow') : __('Shipped', 'woonoow')}
        </Badge>
      }
    >
      <ul className="divide-y px-4">
        {order.shipments.map((shipment) => (
          <Shipment key={shipment.id} order={order} shipment={shipment} />
        ))}
      </ul>
    </Card>
  );
}

function Shipment({ order, shipment }: { order: Order; shipment: OrderShipment }) {
  const { carrier, tracking_number: number, tracking_url: url } = shipment;
  const removal = useOrderAction(order.id, {
    send: () => api.delete<Order>(`/orders/${order.id}/shipments/${shipment.id}`),
    onSuccess: () => toast.success(__('Shipment removed', 'woonoow')),
  });

  async function remove() {
    const sure = await confirm({
      title: __('Remove this shipment?', 'woonoow'),
      description: __('Its items count as not shipped again. The customer is not told.', 'woonoow'),
      confirmLabel: __('Remove shipment', 'woonoow'),
      danger: true,
    });
    if (sure) removal.submit();
  }

  const link = url ? <OutsideLink href={url}>{number || __('Track', 'woonoow')}</OutsideLink> : null;

  return (
    <li className="flex items-start gap-3 py-3 first:pt-1">
      <span className="grid size-10 shrink-0 place-items-center rounded-lg border bg-subtle text-muted-foreground">
        <Truck aria-hidden className="size-4" />
      </span>
      <div className="min-w-0 flex-1">
        <p className="wrap-anywhere">
          <bdi className="font-medium">{carrier || __('Shipment', 'woonoow')}</bdi>
          <span className="text-muted-foreground">
            {' · '}
            <bdi>{formatRecent(shipment.date)}</bdi>
          </span>
        </p>
        {number ? (
          <Copyable name={__('Tracking number', 'woonoow')} text={number}>
            {link}
          </Copyable>
        ) : (
          link
        )}
        <LineList lines={shipment.items} />
      </div>
      {order.actions.edit && (
        <IconButton
          size="icon-sm"
          label={__('Remove shipment', 'woonoow')}
          loading={removal.isPending}
          onClick={() => void remove()}
          className="-me-1.5"
        >
          {!removal.isPending && <Trash2 aria-hidden className="size-3.5!" />}
        </IconButton>
      )}
    </li>
  );
}
