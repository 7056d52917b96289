import { isDay, today } from '@sdk/dates';
import { periodRange } from '@sdk/periods';
import type { Query, Range, ReportName, Step } from './types';

export const ALL_TIME = 'all';
export const DEFAULT_PERIOD = '30';
const MAX_BUCKETS = 1000;
const STEPS: Step[] = ['day', 'week', 'month'];

type Values = Partial<Record<string, string>>;

export const dayCount = ({ date_start, date_end }: Range): number =>
  (Date.parse(date_end) - Date.parse(date_start)) / 86_400_000 + 1;

/** Never too few: a range may begin and end in the middle of a week or month. */
function bucketCount(range: Range, step: Step): number {
  const month = (day: string) => Number(day.slice(0, 4)) * 12 + Number(day.slice(5, 7));
  if (step === 'month') return month(range.date_end) - month(range.date_start) + 1;
  return step === 'day' ? dayCount(range) : Math.ceil((dayCount(range) + 6) / 7);
}

export const stepsFor = (range: Range): Step[] => STEPS.filter((step) => bucketCount(range, step) <= MAX_BUCKETS);

export const usualStep = (range: Range): Step =>
  dayCount(range) <= 92 ? 'day' : dayCount(range) <= 366 ? 'week' : 'month';

/** Undefined for all time, whose first day only the server knows, and for dates that it will refuse. */
export function rangeOf({ period = DEFAULT_PERIOD, date_start, date_end = today() }: Query): Range | undefined {
  if (date_start) return isDay(date_start) && isDay(date_end) ? { date_start, date_end } : undefined;
  const preset = periodRange(period);
  return preset && { date_start: preset.start, date_end: preset.end };
}

/** What the address asks for. Defaults stay out, so the request equals the one that the page made early. */
export function readQuery(name: ReportName, values: Values): Query {
  const { period, date_start, date_end, currency, status, payment_method } = values;
  const known = period === ALL_TIME || periodRange(period) ? (period as Query['period']) : undefined;
  const dates = date_start ? { date_start, date_end } : { period: known };
  const range = rangeOf(dates);
  const chosen = (range ? stepsFor(range) : STEPS).find((step) => step === values.granularity);
  const usual = range && usualStep(range);

  return {
    ...dates,
    granularity: chosen ?? (usual === 'day' ? undefined : usual),
    compare: (['year', 'none'] as const).find((choice) => choice === values.compare),
    currency,
    ...(name === 'orders' && { status, payment_method }),
  };
}
