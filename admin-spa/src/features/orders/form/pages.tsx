import { Button, Card, EmptyState, ErrorCard, Page, Skeleton } from '@/ui';
import { ApiError } from '@sdk/client';
import type { Order } from '@sdk/generated/api';
import { __, sprintf } from '@sdk/i18n';
import { Lock, SearchX } from 'lucide-react';
import { useState } from 'react';
import { Link, useParams } from 'react-router-dom';
import { useOrder } from '../api';
import { lastList } from '../lastList';
import { OrderStatusBadge } from '../OrderStatusBadge';
import { COLUMNS, OrderForm } from './OrderForm';
import { uneditable } from './useSaveOrder';

const toList = () => ({ to: lastList().to, label: __('Back to orders', 'woonoow') });

export function NewOrderPage() {
  const back = toList();
  return (
    <Page title={__('New order', 'woonoow')} back={back}>
      <OrderForm cancelTo={back.to} />
    </Page>
  );
}

function Refusal({ icon, title, way }: { icon: typeof Lock; title: string; way: { to: string; label: string } }) {
  return (
    <Card flush>
      <EmptyState icon={icon} title={title}>
        <Button asChild>
          <Link to={way.to}>{way.label}</Link>
        </Button>
      </EmptyState>
    </Card>
  );
}

function Loading() {
  return (
    <div role="status" aria-label={__('Loading', 'woonoow')} className="@container">
      <div className={COLUMNS}>
        <Skeleton className="h-56 rounded-xl" />
        <Skeleton className="h-56 rounded-xl" />
        <Skeleton className="h-72 rounded-xl" />
      </div>
    </div>
  );
}

function Editor({ id }: { id: number }) {
  const { data, error, isFetching, refetch } = useOrder(id);
  // The form starts from a fresh order, and no later fetch reaches it.
  const [opened, setOpened] = useState<Order>();
  if (!opened && data && !isFetching && !error) setOpened(data);
  const back = { to: `/orders/${id}`, label: __('Back to the order', 'woonoow') };

  function content() {
    if (opened?.actions.edit) return <OrderForm opened={opened} cancelTo={back.to} />;
    if (opened) return <Refusal icon={Lock} title={uneditable(opened)} way={back} />;
    if (error instanceof ApiError && error.status === 404) {
      return <Refusal icon={SearchX} title={__('There is no such order', 'woonoow')} way={toList()} />;
    }
    return error && !isFetching ? <ErrorCard error={error} onRetry={refetch} /> : <Loading />;
  }

  return (
    <Page
      /* translators: %s: an order number. */
      title={data ? sprintf(__('Edit order #%s', 'woonoow'), data.number) : __('Edit order', 'woonoow')}
      badges={data && <OrderStatusBadge status={data.status} label={data.status_label} />}
      back={back}
    >
      {content()}
    </Page>
  );
}

export function EditOrderPage() {
  const id = Number(useParams().id);
  return <Editor key={id} id={id} />;
}
