import { Banner, Button, Card, cn, Money, Spinner } from '@/ui';
import { ApiError, errorMessage } from '@sdk/client';
import { isZero, negate } from '@sdk/decimal';
import { __, formatNumber, sprintf } from '@sdk/i18n';
import { useDraft } from './context';
import { Coupons } from './Coupons';
import { hasShipping } from './model/input';

function Amount({ amount }: { amount?: string }) {
  const { pricing, currency } = useDraft();
  if (amount === undefined) return <span className="text-muted-foreground">—</span>;
  return <Money amount={amount} currency={currency} className={cn(pricing.outdated && 'text-muted-foreground')} />;
}

function Row({ label, amount, className }: { label: string; amount?: string; className?: string }) {
  return (
    <div className={cn('flex justify-between gap-3', className)}>
      <dt className="min-w-0 wrap-anywhere">{label}</dt>
      <dd>
        <Amount amount={amount} />
      </dd>
    </div>
  );
}

/* translators: 1: the name of a tax, 2: its rate. */
const RATED_TAX = __('%1$s (%2$s%%)', 'woonoow');
const taxLabel = (label: string, rate: string | null) =>
  rate ? sprintf(RATED_TAX, label, formatNumber(Number(rate))) : label;

const reason = (error: Error) => (error instanceof ApiError && Object.values(error.fields)[0]) || errorMessage(error);

export function SummaryCard() {
  const { values, pricing } = useDraft();
  const { figures, outdated, failure, retry } = pricing;
  const totals = figures?.totals;

  return (
    <Card title={__('Summary', 'woonoow')}>
      <Coupons />
      <dl aria-busy={outdated} className="grid grid-cols-1 gap-1.5">
        <Row
          label={figures?.prices_include_tax ? __('Subtotal before tax', 'woonoow') : __('Subtotal', 'woonoow')}
          amount={totals?.subtotal}
        />
        {totals && !isZero(totals.discount) && (
          <Row label={__('Discount', 'woonoow')} amount={negate(totals.discount)} />
        )}
        {figures?.fees.map(({ name, total }, index) => (
          <Row key={index} label={name} amount={total} />
        ))}
        {hasShipping(values) && <Row label={__('Shipping', 'woonoow')} amount={totals?.shipping} />}
        {figures?.taxes.map(({ rate_id, label, rate, amount }) => (
          <Row key={rate_id} label={taxLabel(label, rate)} amount={amount} />
        ))}
        {!figures?.taxes.length && <Row label={__('Tax', 'woonoow')} amount={totals?.tax} />}
        <Row
          label={__('Total', 'woonoow')}
          amount={totals?.total}
          className="mt-1 border-t pt-2.5 text-base font-semibold"
        />
        {totals && !isZero(totals.refunded) && (
          <Row label={__('Refunded', 'woonoow')} amount={negate(totals.refunded)} />
        )}
      </dl>
      {failure && (
        <Banner
          tone="danger"
          className="mt-3"
          title={__('The totals could not be updated', 'woonoow')}
          actions={
            <Button size="sm" onClick={retry}>
              {__('Retry', 'woonoow')}
            </Button>
          }
        >
          {reason(failure)}
        </Banner>
      )}
    </Card>
  );
}

/** The total beside the save button, in view wherever the page is scrolled to. */
export function GrandTotal() {
  const { figures, loading } = useDraft().pricing;
  return (
    <p role="status" className="flex min-w-0 flex-col sm:flex-row sm:items-center sm:gap-2">
      <span className="text-muted-foreground max-sm:text-xs">{__('Total', 'woonoow')}</span>
      <span className="flex items-center gap-2 text-[15px] font-semibold">
        <Amount amount={figures?.totals.total} />
        <span className="size-4 text-muted-foreground">{loading && <Spinner />}</span>
      </span>
    </p>
  );
}
