import { DAY, HOUR, wallClock } from '../clock.ts';
import { sum } from '../money.ts';
import { Random } from '../random.ts';

/** Eighteen months. */
export const HISTORY = 547 * DAY;

const GROWTH = 3;
/** From Sunday. */
const BY_WEEKDAY = [0.85, 1.3, 1.2, 1.1, 1, 0.85, 0.65];
const BY_HOUR = [3, 2, 1.5, 1.5, 2, 3, 4, 6, 8, 10, 11, 12, 13, 12, 10, 9, 9, 10, 11, 13, 14, 12, 8, 5];
const BY_MONTH = [0.9, 0.9, 0.95, 1, 1.05, 0.95, 0.9, 0.95, 1, 1.05, 1.25, 1.3];

function demand(seed: number, time: number, progress: number): number {
  const clock = wallClock(time);
  const date = new Date(clock * 1000);
  const luck = 0.75 + new Random(seed, 'day', Math.floor(clock / DAY)).next() / 2;
  const rhythm =
    (BY_MONTH[date.getUTCMonth()] ?? 1) * (BY_WEEKDAY[date.getUTCDay()] ?? 1) * (BY_HOUR[date.getUTCHours()] ?? 1);
  return GROWTH ** progress * rhythm * luck;
}

/** Ascending times up to `now`: the demand curve is cut into `count` equal shares, and each share gets one order. */
export function* orderTimes(seed: number, count: number, now: number): Generator<number> {
  const start = now - HISTORY;
  const hours = Array.from({ length: HISTORY / HOUR }, (_, hour) =>
    demand(seed, start + (hour + 0.5) * HOUR, (hour * HOUR) / HISTORY),
  );
  const share = sum(hours, (weight) => weight) / count;
  const random = new Random(seed, 'times');
  let [made, passed, next] = [0, 0, random.next() * share];
  for (const [hour, weight] of hours.entries()) {
    while (made < count && next < passed + weight) {
      yield Math.floor(start + (hour + (next - passed) / weight) * HOUR);
      next = (++made + random.next()) * share;
    }
    passed += weight;
  }
}
