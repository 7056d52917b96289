import { SEGMENT_NAMES } from '@/features/orders';
import { HeatGrid } from '@/ui/chart';
import type { AcquisitionBucket, Cohort, CustomersReport, LifetimeBand, Segment } from '@sdk/generated/api';
import { __, _n, formatNumber, sprintf } from '@sdk/i18n';
import { formatMoney } from '@sdk/money';
import { formatMonth, formatTick, formatValue } from '../format';
import { BarChart, TimeChart } from '../panel/charts';
import { column, ordersOfStep, panel, STEP_COLUMNS } from '../panel/columns';
import type { Definition, Target } from '../types';
import { figure, LABELS, view } from './measures';
import { customerPanel } from './panels';

const NEW = __('New customers', 'woonoow');
const RETURNING = __('Returning customers', 'woonoow');
const EVER = { date_start: undefined, date_end: undefined };

const ordersOf = (segment: Segment['id'], storeLevel = false): Target => ({
  orders: { segment, ...(storeLevel && EVER) },
});

function meanings({ limits, currency }: CustomersReport): Record<Segment['id'], string> {
  return {
    new: __('Their first counted order falls in the period.', 'woonoow'),
    returning: __('Ordered in the period and before it.', 'woonoow'),
    one_time: __('One order, of all time.', 'woonoow'),
    repeat: __('Two or more orders, of all time.', 'woonoow'),
    /* translators: 1: a number of orders, 2: an amount of money. */
    vip: sprintf(
      __('%1$s or more orders, or a lifetime value over %2$s.', 'woonoow'),
      formatNumber(limits.vip_orders),
      formatMoney(limits.vip_spend, currency),
    ),
    /* translators: %s: a number of days. */
    at_risk: sprintf(
      _n('No order for %s day.', 'No order for %s days.', limits.at_risk_days, 'woonoow'),
      formatNumber(limits.at_risk_days),
    ),
  };
}

const segmentPanel = (report: CustomersReport) =>
  panel<Segment>({
    id: 'segments',
    title: __('Segments', 'woonoow'),
    rows: report.segments,
    target: ({ id, store_level }) => ordersOf(id, store_level),
    columns: [
      {
        label: __('Segment', 'woonoow'),
        kind: 'text',
        value: ({ id }) => SEGMENT_NAMES[id],
        detail: { label: __('Definition', 'woonoow'), value: ({ id }) => meanings(report)[id] },
      },
      column('customers', LABELS.customers, 'number', { bar: true }),
    ],
  });

function acquisitionPanel({ acquisition_chart: steps, overview }: CustomersReport) {
  const title = __('Acquisition', 'woonoow');
  const line = (label: string, values: number[]) => ({
    label,
    values,
    kind: 'number' as const,
    shape: 'stack' as const,
  });
  const lines = [
    line(
      NEW,
      steps.map((step) => step.new_customers),
    ),
    line(
      RETURNING,
      steps.map((step) => step.returning_customers),
    ),
  ];
  return panel<AcquisitionBucket>({
    id: 'acquisition_chart',
    title,
    note: __('Each step counts by itself, so one person can be in several.', 'woonoow'),
    wide: true,
    rows: overview.new_customers + overview.returning_customers > 0 ? steps : [],
    target: ordersOfStep({}),
    columns: [
      ...STEP_COLUMNS,
      column('new_customers', NEW, 'number'),
      column('returning_customers', RETURNING, 'number'),
    ],
    picture: <TimeChart label={title} steps={steps} lines={lines} orders={{}} />,
  });
}

function lifetimePanel({ ltv_distribution: bands, overview, currency }: CustomersReport) {
  const title = __('Lifetime value', 'woonoow');
  /* translators: 1 and 2: amounts of money. */
  const text = ({ from, to }: LifetimeBand) =>
    sprintf(__('%1$s to under %2$s', 'woonoow'), formatMoney(from, currency), formatMoney(to, currency));
  const points = bands.map((band) => ({
    tick: `${formatTick(Number(band.from), 'money', currency)}+`,
    title: text(band),
  }));
  return panel<LifetimeBand>({
    id: 'ltv_distribution',
    title,
    note: __('All customers, by what they have spent less refunds.', 'woonoow'),
    empty: __('No customers yet.', 'woonoow'),
    rows: overview.total_customers > 0 ? bands : [],
    columns: [
      { ...column('from', __('From', 'woonoow'), 'text'), text },
      column('to', __('Under', 'woonoow'), 'money', { only: 'export' }),
      column('customers', LABELS.customers, 'number', { bar: true }),
    ],
    picture: (
      <BarChart
        label={title}
        points={points}
        line={{ label: LABELS.customers, kind: 'number', values: bands.map(({ customers }) => customers) }}
      />
    ),
  });
}

function cohortPanel({ cohorts }: CustomersReport) {
  const title = __('Monthly cohorts', 'woonoow');
  const rows = cohorts.filter(({ customers }) => customers > 0);
  const months = Array.from({ length: Math.max(1, ...rows.map(({ returned }) => returned.length)) }, (_, index) =>
    /* translators: %d: how many months after a first order. */
    sprintf(__('Month %d', 'woonoow'), index + 1),
  );
  const cells = ({ customers, returned }: Cohort) =>
    returned.map((count) => ({
      value: count / customers,
      text: formatValue((count / customers) * 100, 'percent'),
      /* translators: 1: how many customers ordered again, 2: how many there are. */
      title: sprintf(__('%1$s of %2$s ordered again', 'woonoow'), formatNumber(count), formatNumber(customers)),
    }));

  return panel<Cohort>({
    id: 'cohorts',
    title,
    note: __('Of the customers who first ordered in a month, how many ordered in each month after it.', 'woonoow'),
    wide: true,
    rows,
    columns: [
      {
        label: __('First order', 'woonoow'),
        kind: 'text',
        value: ({ month }) => month.slice(0, 7),
        text: ({ month }) => formatMonth(month),
      },
      column('customers', LABELS.customers, 'number'),
      ...months.map((label, index) => ({
        label,
        kind: 'number' as const,
        value: ({ returned }: Cohort) => returned[index] ?? null,
      })),
    ],
    picture: (
      <HeatGrid
        label={title}
        columns={months}
        className="min-w-4xl"
        rows={rows.map((cohort) => ({
          label: `${formatMonth(cohort.month)} (${formatNumber(cohort.customers)})`,
          cells: cells(cohort),
        }))}
      />
    ),
  });
}

const WHOLE_STORE = { storeLevel: true, target: { orders: EVER } };

export const customers: Definition<CustomersReport> = {
  title: LABELS.customers,
  figures: (report) => [
    figure('new_customers', NEW, 'number', meanings(report).new, { target: ordersOf('new') }),
    figure('returning_customers', RETURNING, 'number', meanings(report).returning, { target: ordersOf('returning') }),
    figure(
      'retention_rate',
      __('Retention rate', 'woonoow'),
      'percent',
      __('Returning customers as a share of new plus returning.', 'woonoow'),
      { target: ordersOf('returning') },
    ),
    figure(
      'total_customers',
      __('All customers', 'woonoow'),
      'number',
      __('Everyone with a counted order, of all time. A customer is an account, or else a billing email.', 'woonoow'),
      WHOLE_STORE,
    ),
    figure(
      'avg_ltv',
      __('Average lifetime value', 'woonoow'),
      'money',
      __('Charged less refunded, per customer, of all time.', 'woonoow'),
      WHOLE_STORE,
    ),
    figure(
      'avg_orders_per_customer',
      __('Orders per customer', 'woonoow'),
      'number',
      __('Counted orders per customer, of all time.', 'woonoow'),
      WHOLE_STORE,
    ),
    figure('vip', SEGMENT_NAMES.vip, 'number', meanings(report).vip, {
      storeLevel: true,
      target: ordersOf('vip', true),
    }),
    figure('at_risk', SEGMENT_NAMES.at_risk, 'number', meanings(report).at_risk, {
      storeLevel: true,
      target: ordersOf('at_risk', true),
    }),
  ],
  chart: {
    title: __('Customers over time', 'woonoow'),
    views: [view('new_customers', NEW, 'number', { segment: 'new' }), view('orders', LABELS.orders, 'number', {})],
  },
  panels: (report) => [
    segmentPanel(report),
    lifetimePanel(report),
    customerPanel(report.top_customers, { wide: true }),
    acquisitionPanel(report),
    cohortPanel(report),
  ],
};
