import { Banner, Button, Page } from '@/ui';
import { ApiError, errorMessage } from '@sdk/client';
import { formatDateTime } from '@sdk/dates';
import type { Order } from '@sdk/generated/api';
import { __ } from '@sdk/i18n';
import type { ReactNode } from 'react';
import { useParams } from 'react-router-dom';
import { useOrder } from '../api';
import { OrderStatusBadge } from '../OrderStatusBadge';
import { ShipmentsCard } from '../shipment/ShipmentsCard';
import { BillingCard, CustomerNoteCard, ShippingCard } from './AddressCards';
import { CustomerCard } from './CustomerCard';
import { ItemsCard } from './ItemsCard';
import { backToList, Columns, OrderLoadError, OrderNotFound, OrderSkeleton } from './layout';
import { Neighbours } from './Neighbours';
import { orderTitle } from './orderTitle';
import { PaymentCard } from './PaymentCard';
import { Timeline } from './Timeline';
import { Toolbar } from './Toolbar';
import { TrashBanner } from './TrashBanner';
import { useDisposal } from './useDisposal';
import { useStatusChange } from './useStatusChange';

export function OrderDetailPage() {
  const { id = '' } = useParams();
  // The key drops drafts and dialogs when another order is opened.
  return /^[1-9]\d{0,14}$/.test(id) ? <LoadedOrder key={id} id={Number(id)} /> : <OrderNotFound />;
}

function LoadedOrder({ id }: { id: number }) {
  const { data: order, error, refetch } = useOrder(id);
  if (error instanceof ApiError && error.status === 404) return <OrderNotFound />;
  if (!order) return error ? <OrderLoadError error={error} onRetry={refetch} /> : <OrderSkeleton />;

  const retry = (
    <Button size="sm" onClick={() => void refetch()}>
      {__('Retry', 'woonoow')}
    </Button>
  );
  return (
    <OrderDetail order={order}>
      {error && (
        <Banner tone="warning" className="mb-4" actions={retry}>
          {__('This order may be out of date.', 'woonoow')} {errorMessage(error)}
        </Banner>
      )}
    </OrderDetail>
  );
}

function OrderDetail({ order, children }: { order: Order; children: ReactNode }) {
  const { shown, change } = useStatusChange(order);
  const disposal = useDisposal(order);

  return (
    <Page
      title={orderTitle(order)}
      back={backToList()}
      badges={
        <span role="status" aria-label={__('Order status', 'woonoow')} className="flex">
          <OrderStatusBadge status={shown.status} label={shown.status_label} />
        </span>
      }
      subtitle={order.date_created && <bdi>{formatDateTime(order.date_created)}</bdi>}
      actions={
        <>
          <Toolbar order={shown} onStatus={change} onTrash={disposal.trash} />
          <Neighbours id={order.id} />
        </>
      }
    >
      {children}
      <TrashBanner order={order} disposal={disposal} />
      <Columns
        main={
          <>
            <ItemsCard order={order} />
            <ShipmentsCard order={order} />
            <PaymentCard order={order} />
          </>
        }
        side={
          <>
            <CustomerNoteCard order={order} />
            <CustomerCard order={order} />
            <ShippingCard order={order} />
            <BillingCard order={order} />
          </>
        }
        last={<Timeline order={order} />}
      />
    </Page>
  );
}
