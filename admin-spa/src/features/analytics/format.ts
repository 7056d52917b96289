import { store } from '@sdk/boot';
import { formatMoment, formatShortDate, type Day } from '@sdk/dates';
import { locale } from '@sdk/i18n';
import { currencyInfo, formatMoney } from '@sdk/money';
import type { Kind, Range, Step, Value } from './types';

export const UNKNOWN = '—';

export const isMoney = (kind: Kind): boolean => kind === 'money' || kind === 'price';
export const currencyOf = (kind: Kind, currency: string): string => (kind === 'price' ? store().currency : currency);

/** A figure or a step's value by name. Definitions are checked against their report's type; the frame is not. */
export const pick = (record: object | undefined, key: string): Value =>
  (record as Record<string, Value> | undefined)?.[key] ?? null;

export const toDraw = (value: Value): number | null => (value === null ? null : Number(value));

const plain = new Intl.NumberFormat(locale, { maximumFractionDigits: 2 });
const percent = new Intl.NumberFormat(locale, { style: 'percent', maximumFractionDigits: 1 });
const compact = new Intl.NumberFormat(locale, { notation: 'compact', maximumFractionDigits: 2 });

function formatDuration(seconds: number): string {
  const [unit, size] = seconds >= 172_800 ? ['day', 86_400] : seconds >= 3600 ? ['hour', 3600] : ['minute', 60];
  return (seconds / size).toLocaleString(locale, {
    style: 'unit',
    unit,
    unitDisplay: 'long',
    maximumFractionDigits: 1,
  });
}

export function formatValue(value: Value, kind: Kind, currency = ''): string {
  if (value === null) return UNKNOWN;
  if (kind === 'text') return String(value);
  if (isMoney(kind)) return formatMoney(value, currencyOf(kind, currency));
  if (kind === 'duration') return formatDuration(Number(value));
  return kind === 'percent' ? percent.format(Number(value) / 100) : plain.format(Number(value));
}

/** For an axis: `$12K`. */
export function formatTick(value: number, kind: Kind, currency: string): string {
  if (!isMoney(kind)) return compact.format(value);
  const [digits, { symbol }] = [compact.format(Math.abs(value)), currencyInfo(currency)];
  const gap = store().currency_pos.endsWith('_space') || /^[A-Z]{3}/.test(symbol) ? '\u00a0' : '';
  return (
    (value < 0 ? '-' : '') + (store().currency_pos.startsWith('left') ? symbol + gap + digits : digits + gap + symbol)
  );
}

// A day is read as midnight UTC, so the browser's own time zone must have no say.
const calendar = (options: Intl.DateTimeFormatOptions) => {
  const formatter = new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC', calendar: 'gregory' });
  return (day: Day) => formatter.format(new Date(day));
};
const dayOfMonth = calendar({ month: 'short', day: 'numeric' });
export const formatMonth = calendar({ month: 'short', year: 'numeric' });

export const formatRange = ({ date_start, date_end }: Range): string =>
  date_start === date_end
    ? formatShortDate(date_start)
    : `${formatShortDate(date_start)} – ${formatShortDate(date_end)}`;

export const formatStep = ({ date_start }: Range, step: Step): string =>
  (step === 'month' ? formatMonth : dayOfMonth)(date_start);

/** 0 is Sunday, as 1 January 2023 was. */
export const formatWeekday = (weekday: number, width: 'long' | 'short' = 'long'): string =>
  formatMoment(`2023-01-0${weekday + 1}`, width === 'long' ? 'l' : 'D');

export const formatHour = (hour: number): string =>
  formatMoment(hour * 3_600_000, /[gh]/.test(store().time_format) ? 'g a' : 'H:i', 'UTC');
