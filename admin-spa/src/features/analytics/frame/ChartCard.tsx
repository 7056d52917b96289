import { Button, Card, cn, EmptyState } from '@/ui';
import { useListParams } from '@/ui/list';
import { __, sprintf } from '@sdk/i18n';
import { ChartLine, FlaskConical } from 'lucide-react';
import { useShown } from '../context';
import { formatRange, pick } from '../format';
import { TimeChart, type Line } from '../panel/charts';
import { ordersOfStep, panel, STEP_COLUMNS } from '../panel/columns';
import { PanelCard } from '../panel/PanelCard';
import { ALL_TIME } from '../period';
import type { ChartView, Column, Measure, Range, Report } from '../types';
import { choosePeriod } from './PeriodPicker';

/* translators: %s: the name of a figure, such as Net revenue. */
const earlier = (label: string) => sprintf(__('%s, earlier', 'woonoow'), label);

function linesOf({ chart_data, comparison, period }: Report, { measures }: ChartView): Line[] {
  const isAlone = measures.length === 1;
  return measures.flatMap(({ key, label, kind }, color): Line[] => {
    const shared = { kind, color, secondAxis: color > 0, shape: color > 0 ? ('bar' as const) : ('area' as const) };
    const values = (steps: Range[]) => steps.map((step) => pick(step, key));
    const now = { ...shared, label, values: values(chart_data) };
    if (!comparison) return [now];

    const before = { ...shared, faint: true, label: earlier(label), values: values(comparison.chart_data) };
    if (!isAlone) return [now, before];
    return [
      { ...now, label: formatRange(period), caption: () => label },
      {
        ...before,
        label: formatRange(comparison),
        caption: (index) => formatRange(comparison.chart_data[index] ?? comparison),
      },
    ];
  });
}

type Step = Range & { before: Range | undefined };

/** The table shows what is drawn. The export has every measure of the report. */
function columnsOf(report: Report, views: ChartView[], view: ChartView): Column<Step>[] {
  const measures = [...new Map(views.flatMap((each) => each.measures).map((each) => [each.key, each])).values()];
  const columnOf = ({ key, label, kind }: Measure, isEarlier = false): Column<Step> => ({
    kind,
    label: isEarlier ? earlier(label) : label,
    value: (step) => pick(isEarlier ? step.before : step, key),
    only: view.measures.some((drawn) => drawn.key === key) ? undefined : 'export',
  });
  const earlierDate = columnOf({ key: 'date_start', label: __('Date', 'woonoow'), kind: 'text' }, true);
  return [
    ...STEP_COLUMNS,
    ...measures.map((measure) => columnOf(measure)),
    ...(report.comparison ? [earlierDate, ...measures.map((measure) => columnOf(measure, true))] : []),
  ];
}

function NothingYet() {
  const { query, isSample } = useShown();
  const params = useListParams();
  return (
    <Card flush className="col-span-full">
      <EmptyState
        icon={ChartLine}
        title={__('Nothing to chart in this period', 'woonoow')}
        description={__(
          'Figures appear here as orders come in. Sample data shows what this report will look like.',
          'woonoow',
        )}
        className="py-12 print:[&_button]:hidden"
      >
        {query.period !== ALL_TIME && (
          <Button onClick={() => choosePeriod(params, ALL_TIME)}>{__('Show all time', 'woonoow')}</Button>
        )}
        {!isSample && (
          <Button onClick={() => params.change({ sample: 1 })}>
            <FlaskConical aria-hidden />
            {__('Show sample data', 'woonoow')}
          </Button>
        )}
      </EmptyState>
    </Card>
  );
}

export function ChartCard() {
  const { report, definition } = useShown();
  const params = useListParams();
  const { title, views } = definition.chart;
  const view = views.find(({ id }) => id === params.values.chart) ?? views[0];
  const steps = [...report.chart_data, ...(report.comparison?.chart_data ?? [])];
  const hasValues = views.some(({ measures }) =>
    measures.some(({ key }) => steps.some((step) => Number(pick(step, key)))),
  );
  if (!view || !hasValues) return <NothingYet />;

  const controls = views.length > 1 && (
    <div
      role="group"
      aria-label={__('Shown on the chart', 'woonoow')}
      className="flex w-fit max-w-full gap-0.5 overflow-x-auto rounded-lg bg-muted p-0.5"
    >
      {views.map((each) => (
        <button
          key={each.id}
          type="button"
          aria-pressed={each === view}
          className={cn(
            'h-10 shrink-0 rounded-md px-2.5 text-xs font-medium -outline-offset-2 sm:h-6',
            each === view ? 'bg-card shadow-xs dark:bg-input' : 'text-muted-foreground hover:text-foreground',
          )}
          onClick={() => params.change({ chart: each === views[0] ? undefined : each.id }, { replace: true })}
        >
          {each.label}
        </button>
      ))}
    </div>
  );
  const label = `${view.measures.map((measure) => measure.label).join(', ')}: ${formatRange(report.period)}`;

  return (
    <PanelCard
      panel={panel<Step>({
        id: 'chart',
        title,
        wide: true,
        controls,
        rows: report.chart_data.map((step, index) => ({ ...step, before: report.comparison?.chart_data[index] })),
        columns: columnsOf(report, views, view),
        target: ordersOfStep(view.orders),
        picture: (
          <>
            <p className="mb-2 text-muted-foreground not-print:hidden">{label}</p>
            <TimeChart
              label={label}
              steps={report.chart_data}
              lines={linesOf(report, view)}
              orders={view.orders}
              className="h-56 sm:h-64"
            />
          </>
        ),
      })}
    />
  );
}
