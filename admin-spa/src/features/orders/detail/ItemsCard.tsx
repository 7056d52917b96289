import { Badge, Button, Card, cn, Money } from '@/ui';
import { negate } from '@sdk/decimal';
import type { Order, OrderItem } from '@sdk/generated/api';
import { __, _x, formatNumber, sprintf } from '@sdk/i18n';
import { Truck, Undo2 } from 'lucide-react';
import { useState } from 'react';
import { RefundDialog } from '../refund/RefundDialog';
import { ShipmentDialog } from '../shipment/ShipmentDialog';
import { hasRefunds, includedLabel, lineAmount, netTotal, totalRows, type TotalRow } from './figures';
import { Thumbnail } from './parts';

export function ItemsCard({ order }: { order: Order }) {
  // A dialog keeps the order it was opened with, so a refresh behind it does not change what a retry sends.
  const [refunding, setRefunding] = useState<Order>();
  const [shipping, setShipping] = useState<Order>();
  const { refund, ship } = order.actions;

  return (
    <Card
      flush
      title={__('Items', 'woonoow')}
      footer={
        (refund || ship) && (
          <>
            {refund && (
              <Button onClick={() => setRefunding(order)}>
                <Undo2 aria-hidden />
                {__('Refund', 'woonoow')}
              </Button>
            )}
            {ship && (
              <Button onClick={() => setShipping(order)}>
                <Truck aria-hidden />
                {__('Add shipment', 'woonoow')}
              </Button>
            )}
          </>
        )
      }
    >
      {order.items.length === 0 ? (
        <p className="px-4 pb-4 text-muted-foreground">{__('This order has no items.', 'woonoow')}</p>
      ) : (
        <ul className="divide-y px-4">
          {order.items.map((item) => (
            <Item key={item.id} order={order} item={item} />
          ))}
        </ul>
      )}
      <Totals order={order} />
      {refunding && <RefundDialog order={refunding} onClose={() => setRefunding(undefined)} />}
      {shipping && <ShipmentDialog order={shipping} onClose={() => setShipping(undefined)} />}
    </Card>
  );
}

function Item({ order, item }: { order: Order; item: OrderItem }) {
  const facts = item.sku ? [...item.meta, { label: __('SKU', 'woonoow'), value: item.sku }] : item.meta;
  /* translators: %s: a number of units. */
  const shipped = sprintf(_x('%s shipped', 'units', 'woonoow'), formatNumber(item.qty_shipped));
  /* translators: %s: a number of units. */
  const refunded = sprintf(_x('%s refunded', 'units', 'woonoow'), formatNumber(item.qty_refunded));

  return (
    <li className="grid grid-cols-[auto_minmax(0,1fr)_auto] gap-x-3 py-3 first:pt-1 sm:grid-cols-[auto_minmax(0,1fr)_auto_minmax(5rem,auto)]">
      <Thumbnail src={item.image} className="max-sm:row-span-2" />
      <div className="wrap-anywhere max-sm:col-span-2">
        {item.edit_url ? (
          <a href={item.edit_url} className="font-medium hover:underline">
            <bdi>{item.name}</bdi>
          </a>
        ) : (
          <bdi className="font-medium">{item.name}</bdi>
        )}
        <div className="flex min-h-5 flex-wrap items-center gap-x-2.5 gap-y-1 text-xs text-muted-foreground">
          {facts.map(({ label, value }, index) => (
            <span key={index} dir="auto" className="whitespace-pre-line">
              {label}: {value}
            </span>
          ))}
          {item.virtual && order.needs_shipping && <Badge>{__('No shipping', 'woonoow')}</Badge>}
          {item.qty_shipped > 0 && <Badge tone="success">{shipped}</Badge>}
          {item.qty_refunded > 0 && <Badge tone="warning">{refunded}</Badge>}
        </div>
      </div>
      <div className="whitespace-nowrap text-muted-foreground max-sm:mt-1">
        <Money amount={item.price} currency={order.currency} /> ×{' '}
        <span className={cn('tabular-nums', item.qty !== 1 && 'font-semibold text-foreground')}>
          {formatNumber(item.qty)}
        </span>
      </div>
      <div className="text-end font-medium max-sm:mt-1">
        <Money amount={lineAmount(order, item)} currency={order.currency} />
      </div>
    </li>
  );
}

function Totals({ order }: { order: Order }) {
  const { rows, included } = totalRows(order);
  const row = ({ label, detail, amount }: TotalRow, className?: string, key?: number) => (
    <div key={key} className={cn('flex justify-between gap-4', className)}>
      <dt className="min-w-0 wrap-anywhere">
        <bdi>{label}</bdi> {detail && <bdi className="mx-1 text-muted-foreground">{detail}</bdi>}
      </dt>
      <dd>
        <Money amount={amount} currency={order.currency} />
      </dd>
    </div>
  );

  return (
    <dl className="grid grid-cols-1 gap-1.5 border-t px-4 py-3.5">
      {rows.map((each, index) => row(each, undefined, index))}
      {row({ label: __('Total', 'woonoow'), amount: order.totals.total }, 'text-base font-semibold')}
      {included.map((tax, index) => row({ ...tax, label: includedLabel(tax) }, 'text-muted-foreground', index))}
      {hasRefunds(order) && (
        <>
          {row({ label: __('Refunded', 'woonoow'), amount: negate(order.totals.refunded) }, 'mt-1.5 border-t pt-3')}
          {row({ label: __('Net total', 'woonoow'), amount: netTotal(order) }, 'font-semibold')}
        </>
      )}
    </dl>
  );
}
