import { store } from '@sdk/boot';
import { addDays, today, type Day } from '@sdk/dates';
import { __ } from '@sdk/i18n';
import { ApiError } from '@sdk/client';
import { ALL_TIME, dayCount, rangeOf, stepsFor, usualStep } from '../period';
import type { Query, Range, Step, Value } from '../types';
import { HISTORY_DAYS, historyFor, ratio, STATUSES, type Sale } from './shop';

/** The orders of a period or of one step: those that count, and all of them. */
export interface Slice extends Range {
  sales: Sale[];
  all: Sale[];
}

function stepStart(day: Day, step: Step): Day {
  if (step === 'month') return `${day.slice(0, 8)}01`;
  return step === 'day' ? day : addDays(day, -((new Date(day).getUTCDay() - store().start_of_week + 7) % 7));
}

function stepsOf({ date_start, date_end }: Range, step: Step) {
  const steps: (Range & { date: Day })[] = [];
  for (let start = date_start; start <= date_end;) {
    const date = stepStart(start, step);
    const last = addDays(stepStart(addDays(date, { day: 1, week: 7, month: 31 }[step]), step), -1);
    steps.push({ date, date_start: start, date_end: last < date_end ? last : date_end });
    if (last >= date_end || steps.length > 1000) break;
    start = addDays(last, 1);
  }
  return steps;
}

const yearBefore = (day: Day) =>
  `${String(Number(day.slice(0, 4)) - 1).padStart(4, '0')}${day.slice(4).replace('-02-29', '-02-28')}`;

export function sampleFrame(query: Query) {
  const range =
    query.period === ALL_TIME ? { date_start: addDays(today(), -HISTORY_DAYS), date_end: today() } : rangeOf(query);
  if (!range || dayCount(range) < 1 || stepsFor(range).length === 0) {
    throw new ApiError(__('These dates cannot be shown. Choose another period.', 'woonoow'), 'validation_failed', 400);
  }
  const history = historyFor(query.period === ALL_TIME ? undefined : range);
  const granularity = query.granularity ?? usualStep(range);
  const steps = stepsOf(range, granularity);

  function slice({ date_start, date_end }: Range): Slice {
    const all = history.filter(
      ({ day, payment }) => day >= date_start && day <= date_end && payment === (query.payment_method ?? payment),
    );
    const sales = all.filter(({ status, counted }) =>
      query.status ? query.status.split(',').includes(status) : counted,
    );
    return { date_start, date_end, all, sales };
  }
  const back = (day: Day) => (query.compare === 'year' ? yearBefore(day) : addDays(day, -dayCount(range)));
  const earlier = ({ date_start, date_end }: Range) => ({ date_start: back(date_start), date_end: back(date_end) });
  const chart = <Series>(series: (slice: Slice) => Series, of = steps) =>
    of.map((step) => ({ ...step, ...series(slice(step)) }));
  const now = slice(range);

  function envelope<Figures extends Record<string, Value>, Series, Whole = object>(
    figures: (slice: Slice) => Figures,
    series: (slice: Slice) => Series,
    storeFigures = {} as Whole,
  ) {
    const [current, before] = [figures(now), figures(slice(earlier(now)))];
    const change = Object.keys(current).map((key) => [
      key,
      ratio(Number(current[key]) - Number(before[key]), Number(before[key]), 100),
    ]);
    const comparison = {
      ...earlier(now),
      overview: before,
      change: Object.fromEntries(change) as Record<keyof Figures, number | null>,
      chart_data: chart(
        series,
        steps.map((step) => ({ date: back(step.date), ...earlier(step) })),
      ),
    };
    return {
      period: { date_start: now.date_start, date_end: now.date_end, granularity },
      currency: store().currency,
      currencies: [store().currency],
      counted_statuses: STATUSES.filter(({ counted }) => counted).map(({ status }) => status),
      index: { ready: true, pending: 0, progress: 1 },
      overview: { ...current, ...storeFigures },
      chart_data: chart(series),
      comparison: query.compare === 'none' || query.period === ALL_TIME ? null : comparison,
      row_counts: {},
    };
  }

  return { query, history, now, chart, envelope };
}

export type Frame = ReturnType<typeof sampleFrame>;
