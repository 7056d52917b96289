import { Banner, Button, Checkbox, Dialog, Field, Input, toast } from '@/ui';
import { api, newIdempotencyKey } from '@sdk/client';
import type { Order, ShipmentInput } from '@sdk/generated/api';
import { __ } from '@sdk/i18n';
import { useId, useState } from 'react';
import { sortFaults } from '../detail/faults';
import { unshippedQty } from '../detail/figures';
import { QuantityRow } from '../detail/QuantityRow';
import { useOrderAction } from '../detail/useOrderAction';
import { CARRIERS, trackingUrl } from './carriers';

export function ShipmentDialog({ order, onClose }: { order: Order; onClose: () => void }) {
  const listId = useId();
  const [idempotencyKey] = useState(newIdempotencyKey);
  const [typed, setTyped] = useState<Record<number, string>>({});
  const [carrier, setCarrier] = useState(order.shipments.at(-1)?.carrier ?? '');
  const [number, setNumber] = useState('');
  const [ownUrl, setOwnUrl] = useState<string>();
  const [notify, setNotify] = useState(true);
  // Completing an order also marks it as paid, which should not happen unasked.
  const [complete, setComplete] = useState(order.status === 'processing' && order.date_paid !== null);

  const url = ownUrl ?? trackingUrl(carrier, number);
  const lines = order.items
    .map((item) => ({ item, max: unshippedQty(item), value: typed[item.id] ?? String(unshippedQty(item)) }))
    .filter(({ max }) => max > 0);
  const items = lines.map(({ item, value }) => ({ id: item.id, qty: Number(value) }));
  const mayComplete = order.status !== 'completed' && lines.every(({ max, value }) => Number(value) === max);
  const isMailed = order.actions.mail_notes;

  const shipping = useOrderAction(order.id, {
    send: (input: ShipmentInput) => api.post<Order>(`/orders/${order.id}/shipments`, input, { idempotencyKey }),
    onSuccess(_order, input) {
      toast.success(
        input.notify && isMailed
          ? __('Shipment added and sent to the customer', 'woonoow')
          : __('Shipment added', 'woonoow'),
      );
      onClose();
    },
    onError: () => undefined,
  });
  const faults = sortFaults(shipping.error, ['carrier', 'tracking_number', 'tracking_url'], items);
  const tracking = { carrier, tracking_number: number, tracking_url: url.trim() };

  return (
    <Dialog
      title={__('Add shipment', 'woonoow')}
      onClose={() => shipping.isPending || onClose()}
      onSubmit={() => shipping.submit({ ...tracking, items, notify, complete: complete && mayComplete })}
      footer={
        <>
          {faults.other && (
            <Banner tone="danger" className="mb-1 basis-full">
              {faults.other}
            </Banner>
          )}
          <Button disabled={shipping.isPending} onClick={onClose}>
            {__('Cancel', 'woonoow')}
          </Button>
          <Button
            type="submit"
            variant="primary"
            disabled={items.every(({ qty }) => !qty)}
            loading={shipping.isPending}
          >
            {__('Add shipment', 'woonoow')}
          </Button>
        </>
      }
    >
      <div className="grid grid-cols-1 gap-4 sm:grid-cols-2">
        <Field label={__('Carrier', 'woonoow')} error={faults.fields.carrier}>
          <Input list={listId} value={carrier} onChange={(event) => setCarrier(event.target.value)} />
          <datalist id={listId}>
            {CARRIERS.map((name) => (
              <option key={name} value={name} />
            ))}
          </datalist>
        </Field>
        <Field label={__('Tracking number', 'woonoow')} error={faults.fields.tracking_number}>
          <Input autoComplete="off" value={number} onChange={(event) => setNumber(event.target.value)} />
        </Field>
        <Field label={__('Tracking link', 'woonoow')} error={faults.fields.tracking_url} className="col-span-full">
          <Input
            type="url"
            dir="ltr"
            placeholder="https://"
            value={url}
            onChange={(event) => setOwnUrl(event.target.value)}
          />
        </Field>
        <ul aria-label={__('Items in this shipment', 'woonoow')} className="col-span-full divide-y rounded-xl border">
          {lines.map((line) => (
            <QuantityRow
              key={line.item.id}
              {...line}
              onChange={(value) => setTyped({ ...typed, [line.item.id]: value })}
              error={faults.lines[line.item.id]}
            />
          ))}
        </ul>
        <div className="col-span-full grid sm:gap-2.5">
          <Checkbox
            label={__('Tell the customer', 'woonoow')}
            hint={
              isMailed
                ? __('It is emailed, and shown in their account.', 'woonoow')
                : __('It is shown in their account, but not emailed.', 'woonoow')
            }
            checked={notify}
            onChange={(event) => setNotify(event.target.checked)}
          />
          {order.status !== 'completed' && (
            <Checkbox
              label={__('Mark the order as completed', 'woonoow')}
              hint={!mayComplete && __('Possible once every item is shipped.', 'woonoow')}
              disabled={!mayComplete}
              checked={complete && mayComplete}
              onChange={(event) => setComplete(event.target.checked)}
            />
          )}
        </div>
      </div>
    </Dialog>
  );
}
