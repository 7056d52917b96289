import { addDays, today, type Day } from './dates.ts';
import { __ } from './i18n.ts';

export interface DayRange {
  start: Day;
  end: Day;
}

const lastDays = (count: number) => (now: Day) => ({ start: addDays(now, 1 - count), end: now });
const firstOfMonth = (day: Day) => `${day.slice(0, 8)}01`;
const monthUntil = (end: Day) => ({ start: firstOfMonth(end), end });

/** A preset is kept by name, so a saved "Last 7 days" moves with the calendar. */
export const PERIODS: readonly { value: string; label: string; range: (now: Day) => DayRange }[] = [
  { value: 'today', label: __('Today', 'woonoow'), range: lastDays(1) },
  { value: 'yesterday', label: __('Yesterday', 'woonoow'), range: (now) => lastDays(1)(addDays(now, -1)) },
  { value: '7', label: __('Last 7 days', 'woonoow'), range: lastDays(7) },
  { value: '14', label: __('Last 14 days', 'woonoow'), range: lastDays(14) },
  { value: '30', label: __('Last 30 days', 'woonoow'), range: lastDays(30) },
  { value: 'this-month', label: __('This month', 'woonoow'), range: monthUntil },
  {
    value: 'last-month',
    label: __('Last month', 'woonoow'),
    range: (now) => monthUntil(addDays(firstOfMonth(now), -1)),
  },
  {
    value: 'this-year',
    label: __('Year to date', 'woonoow'),
    range: (now) => ({ start: `${now.slice(0, 4)}-01-01`, end: now }),
  },
];

/** Undefined for all time. */
export function periodRange(period: string | undefined, now: Day = today()): DayRange | undefined {
  return PERIODS.find(({ value }) => value === period)?.range(now);
}

/** The preset after this one; after the last comes all time. */
export function nextPeriod(period: string | undefined): string | undefined {
  return PERIODS[PERIODS.findIndex(({ value }) => value === period) + 1]?.value;
}
