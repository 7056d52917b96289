import { store } from './boot.ts';
import { __, locale, sprintf } from './i18n.ts';

/** A day of the store's calendar, as `YYYY-MM-DD`. */
export type Day = string;
type Moment = string | number | Date;

const DAY_MS = 86_400_000;
const formatters = new Map<string, Intl.DateTimeFormat>();

function formatter(language: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = language + JSON.stringify(options);
  const made = formatters.get(key) ?? new Intl.DateTimeFormat(language, options);
  formatters.set(key, made);
  return made;
}

function offsetMinutes(instant: Date, timeZone: string): number {
  const label = /^([+-]|UTC$)/.test(timeZone)
    ? timeZone
    : formatter('en', { timeZone, timeZoneName: 'longOffset' }).format(instant);
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):(\d\d)/.exec(label) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

/** A date whose UTC fields read as the store's clock did. A bare day is already on the store's calendar. */
function wallClock(moment: Moment, timeZone: string): Date {
  const instant = new Date(moment);
  if (typeof moment === 'string' && isDay(moment)) return instant;
  return new Date(instant.getTime() + offsetMinutes(instant, timeZone) * 60_000);
}

const pad = (value: number) => String(value).padStart(2, '0');
const hour12 = (clock: Date) => clock.getUTCHours() % 12 || 12;
const ORDINALS: Record<string, string> = { one: 'st', two: 'nd', few: 'rd' };

/** Asked for with the day, so that languages which inflect a month's name do. */
function name(clock: Date, part: 'month' | 'weekday', width: 'long' | 'short'): string {
  const options = { timeZone: 'UTC', calendar: 'gregory', [part]: width };
  const inDate = formatter(locale, { ...options, day: 'numeric' })
    .formatToParts(clock)
    .find(({ type }) => type === part)?.value;
  return inDate && !/^\d+$/.test(inDate) ? inDate : formatter(locale, options).format(clock);
}

const TOKENS: Record<string, (clock: Date, timeZone: string) => string | number> = {
  d: (clock) => pad(clock.getUTCDate()),
  j: (clock) => clock.getUTCDate(),
  S: (clock) => ORDINALS[new Intl.PluralRules('en', { type: 'ordinal' }).select(clock.getUTCDate())] ?? 'th',
  D: (clock) => name(clock, 'weekday', 'short'),
  l: (clock) => name(clock, 'weekday', 'long'),
  m: (clock) => pad(clock.getUTCMonth() + 1),
  n: (clock) => clock.getUTCMonth() + 1,
  M: (clock) => name(clock, 'month', 'short'),
  F: (clock) => name(clock, 'month', 'long'),
  y: (clock) => pad(clock.getUTCFullYear() % 100),
  Y: (clock) => clock.getUTCFullYear(),
  a: (clock) => (clock.getUTCHours() < 12 ? 'am' : 'pm'),
  A: (clock) => (clock.getUTCHours() < 12 ? 'AM' : 'PM'),
  g: hour12,
  h: (clock) => pad(hour12(clock)),
  G: (clock) => clock.getUTCHours(),
  H: (clock) => pad(clock.getUTCHours()),
  i: (clock) => pad(clock.getUTCMinutes()),
  s: (clock) => pad(clock.getUTCSeconds()),
  e: (_clock, timeZone) => timeZone,
  T: (_clock, timeZone) => timeZone,
};

/** Formats in the notation of PHP's `date()`, which is how WordPress stores the owner's choice. */
export function formatMoment(moment: Moment, pattern: string, timeZone = store().timezone): string {
  if (Number.isNaN(new Date(moment).getTime())) return '';
  const clock = wallClock(moment, timeZone);
  return pattern.replace(
    /\\(.)|[a-z]/gi,
    (token, escaped?: string) => escaped ?? String(TOKENS[token]?.(clock, timeZone) ?? token),
  );
}

export const formatDate = (moment: Moment): string => formatMoment(moment, store().date_format);
export const formatTime = (moment: Moment): string => formatMoment(moment, store().time_format);
/** The store's format with the month's name cut short, for tables. */
export const formatShortDate = (moment: Moment): string =>
  formatMoment(moment, store().date_format.replace(/(?<!\\)F/, 'M'));

export function formatDateTime(moment: Moment): string {
  /* translators: 1: a date, 2: a time of day. */
  return sprintf(__('%1$s at %2$s', 'woonoow'), formatDate(moment), formatTime(moment));
}

/** "Today at 9:41 am", "Yesterday at …", and the short date before that. */
export function formatRecent(moment: Moment, now: Moment = Date.now()): string {
  const day = toDay(moment);
  /* translators: %s: a time of day. */
  if (day === toDay(now)) return sprintf(__('Today at %s', 'woonoow'), formatTime(moment));
  /* translators: %s: a time of day. */
  if (day === addDays(toDay(now), -1)) return sprintf(__('Yesterday at %s', 'woonoow'), formatTime(moment));
  return formatShortDate(moment);
}

export const isDay = (text: string): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.slice(0, 10) === text;
export const toDay = (moment: Moment, timeZone = store().timezone): Day => formatMoment(moment, 'Y-m-d', timeZone);
export const today = (): Day => toDay(Date.now());
export const addDays = (day: Day, days: number): Day =>
  new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);
