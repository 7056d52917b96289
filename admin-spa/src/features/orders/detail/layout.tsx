import { Button, Card, EmptyState, ErrorCard, Page, Skeleton } from '@/ui';
import { __ } from '@sdk/i18n';
import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router-dom';
import { lastList } from '../lastList';

export const backToList = () => ({ to: lastList().to, label: __('Back to orders', 'woonoow') });

/** `last` continues the main column, but follows the side one where the two are stacked. */
export function Columns({ main, side, last }: Record<'main' | 'side' | 'last', ReactNode>) {
  return (
    <div className="@container">
      <div className="grid grid-cols-1 items-start gap-4 @3xl:grid-cols-[minmax(0,1fr)_20rem] @3xl:grid-rows-[auto_1fr]">
        <div className="grid grid-cols-1 gap-4">{main}</div>
        <div className="grid grid-cols-1 gap-4 @3xl:row-span-2">{side}</div>
        {last}
      </div>
    </div>
  );
}

function SkeletonCard({ rows }: { rows: number }) {
  return (
    <Card>
      <Skeleton className="w-24" />
      {Array.from({ length: rows }, (_, row) => (
        <Skeleton key={row} className={row % 2 ? 'mt-4 w-2/3' : 'mt-4'} />
      ))}
    </Card>
  );
}

export function OrderSkeleton() {
  return (
    <Page title={__('Order', 'woonoow')} back={backToList()}>
      <p role="status" className="sr-only">
        {__('Loading…', 'woonoow')}
      </p>
      <Columns main={<SkeletonCard rows={8} />} side={<SkeletonCard rows={6} />} last={<SkeletonCard rows={4} />} />
    </Page>
  );
}

export function OrderLoadError({ error, onRetry }: { error: unknown; onRetry: () => void }) {
  return (
    <Page title={__('Order', 'woonoow')} back={backToList()}>
      <ErrorCard title={__('The order could not be loaded', 'woonoow')} error={error} onRetry={onRetry} />
    </Page>
  );
}

export function OrderNotFound() {
  return (
    <Page title={__('Order not found', 'woonoow')} back={backToList()}>
      <Card flush>
        <EmptyState
          icon={SearchX}
          title={__('There is no such order', 'woonoow')}
          description={__('It may have been deleted. Search the list by number, name or email.', 'woonoow')}
        >
          <Button asChild variant="primary">
            <Link to="/orders">{__('Show all orders', 'woonoow')}</Link>
          </Button>
        </EmptyState>
      </Card>
    </Page>
  );
}
