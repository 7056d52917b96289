import { Badge, Banner, Button, cn, ErrorCard, Page, Progress, useMediaQuery } from '@/ui';
import { useListParams } from '@/ui/list';
import { ApiError, errorMessage } from '@sdk/client';
import { __, sprintf } from '@sdk/i18n';
import { useQuery } from '@tanstack/react-query';
import { useMemo, type ReactNode } from 'react';
import { useParams } from 'react-router-dom';
import { reportQuery } from '../api';
import { ShownContext, useShown } from '../context';
import { formatRange } from '../format';
import { PanelCard } from '../panel/PanelCard';
import { readQuery } from '../period';
import { isReportName, REPORTS } from '../reports';
import type { Report, ReportName } from '../types';
import { ChartCard } from './ChartCard';
import { Controls } from './Controls';
import { Figures, ReportSkeleton } from './Figures';
import { PrintHeading } from './PrintHeading';
import { ReportMenu } from './ReportMenu';

function datesOf({ period, comparison }: Report): string {
  /* translators: 1: a range of days, 2: the earlier range that it is compared with. */
  return comparison
    ? sprintf(__('%1$s, compared with %2$s', 'woonoow'), formatRange(period), formatRange(comparison))
    : formatRange(period);
}

function Body({ isBehind }: { isBehind: boolean }) {
  const { report, definition, address } = useShown();
  const panels = useMemo(() => definition.panels(report, address), [definition, report, address]);
  return (
    <div
      aria-busy={isBehind}
      className={cn('grid grid-cols-1 gap-3', isBehind && 'opacity-60 transition-opacity delay-200')}
    >
      {!report.index.ready && (
        <Banner
          tone="warning"
          title={__('These figures are incomplete.', 'woonoow')}
          actions={<Progress value={report.index.progress} label={__('Counting orders', 'woonoow')} className="w-40" />}
        >
          {__('Your orders are still being counted. The report fills in by itself.', 'woonoow')}
        </Banner>
      )}
      {definition.filters?.(report)}
      <Figures />
      <div className="grid grid-cols-1 gap-3 min-[75rem]:grid-cols-2 print:grid-cols-2">
        <ChartCard />
        {panels.map((panel) => (
          <PanelCard key={panel.id} panel={panel} />
        ))}
      </div>
    </div>
  );
}

function ReportScreen({ name }: { name: ReportName }) {
  const definition = REPORTS[name];
  const params = useListParams();
  const query = readQuery(name, params.values);
  const isSample = params.values.sample === '1';
  const result = useQuery({
    ...reportQuery({ name, query, isSample }),
    // Made-up figures and real ones never stand in for each other.
    placeholderData: (previous) => (previous?.isSample === isSample ? previous : undefined),
  });
  const { data, error, refetch } = result;
  const shown = useMemo(
    () => data && { ...data, definition, address: Object.fromEntries(new URLSearchParams(params.view)) },
    [data, definition, params.view],
  );
  const hasRoom = useMediaQuery('(min-width: 75rem)');
  const controls = <Controls params={params} query={query} report={shown?.report} />;

  return (
    <Page
      title={definition.title}
      width="wide"
      badges={isSample && <Badge tone="warning">{__('Sample data', 'woonoow')}</Badge>}
      subtitle={<span className="max-sm:hidden">{shown ? datesOf(shown.report) : '\u00a0'}</span>}
      actions={
        <>
          {hasRoom && controls}
          <ReportMenu params={params} shown={shown} isSample={isSample} />
        </>
      }
    >
      <div className="grid grid-cols-1 gap-3">
        {shown && <PrintHeading shown={shown} dates={datesOf(shown.report)} loadedAt={result.dataUpdatedAt} />}
        {!hasRoom && <div className="flex flex-wrap gap-2 max-sm:*:grow print:hidden">{controls}</div>}
        {isSample && (
          <Banner
            tone="warning"
            actions={
              <Button
                size="sm"
                className="print:hidden"
                onClick={() => params.change({ sample: undefined, products: undefined })}
              >
                {__('Show my store', 'woonoow')}
              </Button>
            }
          >
            {__('Sample data: these are not your store’s figures.', 'woonoow')}
          </Banner>
        )}
        {shown && error && (
          <Banner
            tone="warning"
            actions={
              <Button size="sm" onClick={() => void refetch()}>
                {__('Retry', 'woonoow')}
              </Button>
            }
          >
            {__('These figures may be out of date.', 'woonoow')} {errorMessage(error)}
          </Banner>
        )}
        {shown ? (
          <ShownContext value={shown}>
            <Body isBehind={result.isPlaceholderData} />
          </ShownContext>
        ) : error ? (
          <ErrorCard title={__('This report could not be loaded', 'woonoow')} error={error} onRetry={refetch}>
            {error instanceof ApiError && error.status === 400 && (
              <Button onClick={() => params.showView('')}>{__('Show the last 30 days', 'woonoow')}</Button>
            )}
          </ErrorCard>
        ) : (
          <ReportSkeleton />
        )}
      </div>
    </Page>
  );
}

export const reportPage = (notFound: ReactNode) =>
  function ReportPage() {
    const { report = 'overview' } = useParams();
    return isReportName(report) ? <ReportScreen key={report} name={report} /> : notFound;
  };
