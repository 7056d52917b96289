import type { Option } from '@/ui';
import { HeatGrid } from '@/ui/chart';
import { FilterChip, FilterOptions, useListParams } from '@/ui/list';
import type { HourSales, OrdersReport, SlotSales, WeekdaySales } from '@sdk/generated/api';
import { __, _n, formatNumber, sprintf } from '@sdk/i18n';
import { formatHour, formatWeekday } from '../format';
import { BarChart } from '../panel/charts';
import { column, panel } from '../panel/columns';
import type { Column, Definition } from '../types';
import { AVERAGE_ORDER, figure, LABELS, TOTAL_ORDERS, view } from './measures';
import { statusPanel } from './panels';

const COMPLETED = { status: 'completed' };
const CANCELLED = { status: 'cancelled' };
const HOURS = Array.from({ length: 24 }, (_, hour) => hour);
const AMOUNTS = [column('orders', LABELS.orders, 'number', { bar: true }), column('gross', LABELS.gross, 'money')];

const HOUR: Column<{ hour: number }> = {
  ...column('hour', __('Hour', 'woonoow'), 'text'),
  text: ({ hour }) => formatHour(hour),
};
const WEEKDAY: Column<{ weekday: number }> = {
  label: __('Weekday', 'woonoow'),
  kind: 'text',
  value: ({ weekday }) => formatWeekday(weekday),
};

function Filter({ name, label, options }: { name: string; label: string; options: Option[] }) {
  const { values, change } = useListParams();
  const value = values[name];
  return (
    <FilterChip
      label={label}
      value={options.find((option) => option.value === value)?.label ?? value}
      onClear={() => change({ [name]: undefined })}
      className="w-64 p-0"
    >
      {(close) =>
        options.length === 0 ? (
          <p className="p-3 text-muted-foreground">{__('No order has one yet.', 'woonoow')}</p>
        ) : (
          <FilterOptions
            options={options}
            value={value}
            onChoose={(next) => {
              change({ [name]: next });
              close();
            }}
          />
        )
      }
    </FilterChip>
  );
}

const ordersLine = (rows: { orders: number }[]) => ({
  label: LABELS.orders,
  kind: 'number' as const,
  values: rows.map(({ orders }) => orders),
});

function heatMap({ heat_map, by_day_of_week }: OrdersReport) {
  const cell = (weekday: number, hour: number) => {
    const value = heat_map.find((slot) => slot.weekday === weekday && slot.hour === hour)?.orders ?? 0;
    /* translators: %s: a number of orders. */
    const count = sprintf(_n('%s order', '%s orders', value, 'woonoow'), formatNumber(value));
    return { value, title: `${formatWeekday(weekday)}, ${formatHour(hour)}: ${count}` };
  };
  return (
    <HeatGrid
      label={__('Orders by weekday and hour', 'woonoow')}
      every={6}
      columns={HOURS.map(formatHour)}
      rows={by_day_of_week.map(({ weekday }) => ({
        label: formatWeekday(weekday, 'short'),
        cells: HOURS.map((hour) => cell(weekday, hour)),
      }))}
    />
  );
}

export const orders: Definition<OrdersReport> = {
  title: __('Orders', 'woonoow'),
  filters: ({ by_status, payment_methods }) => (
    <div
      role="group"
      aria-label={__('Filters', 'woonoow')}
      className="flex flex-wrap gap-1.5 print:[&>.border-dashed]:hidden"
    >
      <Filter
        name="status"
        label={__('Status', 'woonoow')}
        options={by_status.map(({ status, label }) => ({ value: status, label }))}
      />
      <Filter
        name="payment_method"
        label={__('Payment', 'woonoow')}
        options={payment_methods.filter(({ id }) => id).map(({ id, name }) => ({ value: id, label: name }))}
      />
    </div>
  ),
  figures: () => [
    TOTAL_ORDERS,
    AVERAGE_ORDER,
    figure(
      'fulfillment_rate',
      __('Fulfillment rate', 'woonoow'),
      'percent',
      __(
        'Completed orders as a share of all orders of the period, drafts aside. The status filter does not change it.',
        'woonoow',
      ),
      { target: { orders: COMPLETED } },
    ),
    figure(
      'cancellation_rate',
      __('Cancellation rate', 'woonoow'),
      'percent',
      __(
        'Cancelled orders as a share of all orders of the period, drafts aside. The status filter does not change it.',
        'woonoow',
      ),
      { target: { orders: CANCELLED }, better: 'down' },
    ),
    figure(
      'avg_processing_time',
      __('Processing time', 'woonoow'),
      'duration',
      __('The average time from payment, or else from creation, to completion.', 'woonoow'),
      { target: { orders: COMPLETED }, better: 'down' },
    ),
  ],
  chart: {
    title: __('Orders over time', 'woonoow'),
    views: [
      view('orders', LABELS.orders, 'number', {}),
      view('completed', __('Completed', 'woonoow'), 'number', COMPLETED),
      view('cancelled', __('Cancelled', 'woonoow'), 'number', CANCELLED),
    ],
  },
  panels(report) {
    const any = <Row,>(rows: Row[]) => (report.overview.total_orders > 0 ? rows : []);
    const [byHour, byWeekday] = [__('By hour', 'woonoow'), __('By weekday', 'woonoow')];
    const hours = report.by_hour.map(({ hour }) => ({ tick: formatHour(hour), title: formatHour(hour) }));
    const weekdays = report.by_day_of_week.map(({ weekday }) => ({
      tick: formatWeekday(weekday, 'short'),
      title: formatWeekday(weekday),
    }));
    return [
      statusPanel(report.by_status),
      panel<SlotSales>({
        id: 'heat_map',
        title: __('When orders come in', 'woonoow'),
        note: __('In the store’s time zone. A stronger colour means more orders.', 'woonoow'),
        rows: any(report.heat_map),
        columns: [WEEKDAY, HOUR, ...AMOUNTS],
        picture: heatMap(report),
      }),
      panel<HourSales>({
        id: 'by_hour',
        title: byHour,
        rows: any(report.by_hour),
        columns: [HOUR, ...AMOUNTS],
        picture: <BarChart label={byHour} points={hours} line={ordersLine(report.by_hour)} />,
      }),
      panel<WeekdaySales>({
        id: 'by_day_of_week',
        title: byWeekday,
        rows: any(report.by_day_of_week),
        columns: [WEEKDAY, ...AMOUNTS],
        picture: <BarChart label={byWeekday} points={weekdays} line={ordersLine(report.by_day_of_week)} />,
      }),
    ];
  },
};
