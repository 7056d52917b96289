import { Button, Card, EmptyState, Page } from '@/ui';
import { ApiError } from '@sdk/client';
import type { Order } from '@sdk/generated/api';
import { __, sprintf } from '@sdk/i18n';
import { Lock } from 'lucide-react';
import { useState } from 'react';
import { Link, useParams } from 'react-router-dom';
import { useOrder } from '../api';
import { backToList, OrderLoadError, OrderNotFound, OrderSkeleton } from '../detail/layout';
import { OrderStatusBadge } from '../OrderStatusBadge';
import { OrderForm } from './OrderForm';
import { uneditable } from './useSaveOrder';

export function NewOrderPage() {
  const back = backToList();
  return (
    <Page title={__('New order', 'woonoow')} back={back}>
      <OrderForm cancelTo={back.to} />
    </Page>
  );
}

function Editor({ id }: { id: number }) {
  const { data, error, isFetching, refetch } = useOrder(id);
  // The form starts from a fresh order, and no later fetch reaches it.
  const [opened, setOpened] = useState<Order>();
  if (!opened && data && !isFetching && !error) setOpened(data);
  if (!opened) {
    if (error instanceof ApiError && error.status === 404) return <OrderNotFound />;
    return error && !isFetching ? <OrderLoadError error={error} onRetry={refetch} /> : <OrderSkeleton />;
  }

  const back = { to: `/orders/${id}`, label: __('Back to the order', 'woonoow') };
  const { number, status, status_label } = data ?? opened;
  /* translators: %s: an order number. */
  const title = sprintf(__('Edit order #%s', 'woonoow'), number);
  return (
    <Page title={title} badges={<OrderStatusBadge status={status} label={status_label} />} back={back}>
      {opened.actions.edit ? (
        <OrderForm opened={opened} cancelTo={back.to} />
      ) : (
        <Card flush>
          <EmptyState icon={Lock} title={uneditable(opened)}>
            <Button asChild>
              <Link to={back.to}>{__('Show the order', 'woonoow')}</Link>
            </Button>
          </EmptyState>
        </Card>
      )}
    </Page>
  );
}

export function EditOrderPage() {
  const id = Number(useParams().id);
  return Number.isSafeInteger(id) && id > 0 ? <Editor key={id} id={id} /> : <OrderNotFound />;
}
