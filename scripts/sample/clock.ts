export const TIME_ZONE = 'America/Los_Angeles';

/** Times are Unix seconds. */
export const MINUTE = 60;
export const HOUR = 3600;
export const DAY = 24 * HOUR;

const zoneName = new Intl.DateTimeFormat('en-US', { timeZone: TIME_ZONE, timeZoneName: 'shortOffset' });
const offsets = new Map<number, number>();
const days = new Map<number, string>();

/** Shifts a time so that its UTC fields read as the store's wall clock. */
export function wallClock(time: number): number {
  const hour = Math.floor(time / HOUR);
  let offset = offsets.get(hour);
  if (offset === undefined) {
    offset = Number(zoneName.format(time * 1000).split('GMT')[1]) * HOUR;
    offsets.set(hour, offset);
  }
  return time + offset;
}

const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, '0');

export function utc(time: number): string {
  const day = Math.floor(time / DAY);
  let date = days.get(day);
  if (date === undefined) {
    date = new Date(time * 1000).toISOString().slice(0, 10);
    days.set(day, date);
  }
  return `${date} ${twoDigits((time % DAY) / HOUR)}:${twoDigits((time % HOUR) / MINUTE)}:${twoDigits(time % MINUTE)}`;
}

export const local = (time: number): string => utc(wallClock(time));
