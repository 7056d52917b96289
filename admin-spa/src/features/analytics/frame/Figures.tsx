import { cn, Skeleton, Tooltip } from '@/ui';
import { Sparkline } from '@/ui/chart';
import { __, sprintf } from '@sdk/i18n';
import { ArrowDownRight, ArrowUpRight } from 'lucide-react';
import { useShown, type Shown } from '../context';
import { withUnit } from '../csv';
import { formatValue, pick, toDraw } from '../format';
import { panel } from '../panel/columns';
import { TargetLink } from '../TargetLink';
import type { Column, Figure, Panel } from '../types';

const GRID = 'grid grid-cols-2 gap-2 sm:gap-3';
const CARD = 'relative min-w-0 rounded-xl border bg-card px-3 py-2.5 text-sm shadow-card sm:px-4 sm:py-3.5';
const COLUMNS: Record<number, string> = {
  3: 'sm:grid-cols-3',
  5: 'sm:grid-cols-3 xl:grid-cols-5 print:grid-cols-5',
  6: 'sm:grid-cols-3 min-[87.5rem]:grid-cols-6!',
};

function Change({ percent, better }: { percent: number; better: Figure['better'] }) {
  const isGood = percent > 0 === (better !== 'down');
  const Arrow = percent > 0 ? ArrowUpRight : ArrowDownRight;
  return (
    <span
      className={cn(
        'inline-flex items-center font-medium tabular-nums',
        percent === 0 || better === 'neither' ? 'text-foreground' : isGood ? 'text-success' : 'text-danger',
      )}
    >
      {percent !== 0 && (
        <>
          <Arrow aria-hidden className="-ms-0.5 size-3.5" />
          <span className="sr-only">{percent > 0 ? __('Up', 'woonoow') : __('Down', 'woonoow')} </span>
        </>
      )}
      {formatValue(Math.abs(percent), 'percent')}
    </span>
  );
}

function FigureCard({ figure }: { figure: Figure }) {
  const { overview, comparison, chart_data, currency } = useShown().report;
  const { key, label, kind, sparkline, target } = figure;
  const text = formatValue(pick(overview, key), kind, currency);
  const [before, change] = [pick(comparison?.overview, key), pick(comparison?.change, key)];

  return (
    <li
      data-figure={key}
      className={cn(
        CARD,
        'flex flex-col outline-ring has-[a:focus-visible]:outline-2 has-[a:hover]:border-control max-sm:last:odd:col-span-2',
      )}
    >
      <Tooltip openOnClick content={figure.definition} side="top">
        <button
          type="button"
          className="relative z-10 min-h-6 w-fit cursor-help! rounded-xs text-start font-medium text-muted-foreground underline decoration-control/60 decoration-dotted underline-offset-4 print:no-underline"
        >
          {label}
        </button>
      </Tooltip>
      <p
        className={cn(
          'mt-0.5 font-semibold tracking-tight wrap-anywhere',
          text.length > 12 ? 'text-lg/8' : 'text-xl/8 sm:text-2xl/8',
        )}
      >
        <TargetLink target={target} label={`${label}: ${text}`} className="outline-none after:absolute after:inset-0">
          <bdi data-value>{text}</bdi>
        </TargetLink>
      </p>
      <p className="flex flex-wrap items-center gap-x-1.5 text-xs text-muted-foreground empty:hidden">
        {change !== null && <Change percent={Number(change)} better={figure.better} />}
        {/* translators: %s: a figure's value in the earlier period. */}
        {before !== null && <span>{sprintf(__('vs %s', 'woonoow'), formatValue(before, kind, currency))}</span>}
        {figure.storeLevel && __('Whole store', 'woonoow')}
      </p>
      {sparkline && (
        <Sparkline
          values={chart_data.map((step) => toDraw(pick(step, sparkline)))}
          className="mt-auto box-content h-8 w-full pt-2"
        />
      )}
    </li>
  );
}

export function Figures() {
  const { report, definition } = useShown();
  const figures = definition.figures(report);
  return (
    <ul
      aria-label={__('Figures', 'woonoow')}
      className={cn(GRID, COLUMNS[figures.length] ?? 'md:grid-cols-4 print:grid-cols-4')}
    >
      {figures.map((figure) => (
        <FigureCard key={figure.key} figure={figure} />
      ))}
    </ul>
  );
}

export function ReportSkeleton() {
  return (
    <div role="status" aria-label={__('Loading', 'woonoow')}>
      <div className={cn(GRID, 'md:grid-cols-4')}>
        {[1, 2, 3, 4].map((card) => (
          <div key={card} className={cn(CARD, 'grid gap-3')}>
            <Skeleton className="w-20" />
            <Skeleton className="h-6 w-28" />
            <Skeleton className="h-3 w-16" />
          </div>
        ))}
      </div>
      <div className={cn(CARD, 'mt-3')}>
        <Skeleton className="w-32" />
        <Skeleton className="mt-4 h-72 opacity-40" />
      </div>
    </div>
  );
}

/** The figures as rows, for an export. */
export function figuresTable({ report, definition }: Shown): Panel {
  const { overview, comparison, currency } = report;
  const from = (record: object, label: string): Column<Figure> => ({
    label,
    kind: 'number',
    value: ({ key }) => pick(record, key),
  });
  return panel<Figure>({
    id: 'figures',
    title: __('Figures', 'woonoow'),
    rows: definition.figures(report),
    columns: [
      { label: __('Figure', 'woonoow'), kind: 'text', value: ({ label, kind }) => withUnit(label, kind, currency) },
      from(overview, `${report.period.date_start} – ${report.period.date_end}`),
      ...(comparison
        ? [
            from(comparison.overview, `${comparison.date_start} – ${comparison.date_end}`),
            { ...from(comparison.change, __('Change', 'woonoow')), kind: 'percent' as const },
          ]
        : []),
      { label: __('Definition', 'woonoow'), kind: 'text', value: (figure) => figure.definition },
    ],
  });
}
