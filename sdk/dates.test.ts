import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { addDays, formatMoment, isDay, toDay } from './dates.ts';
import { nextPeriod, periodRange, PERIODS } from './periods.ts';

const instants = fc.date({ min: new Date('1990-01-01'), max: new Date('2060-01-01'), noInvalidDate: true });

describe('formatMoment', () => {
  it.each([
    ['2026-01-01T03:15:00Z', 'F j, Y g:i a', 'America/Chicago', 'December 31, 2025 9:15 pm'],
    ['2025-11-02T05:30:00Z', 'H:i', 'America/New_York', '01:30'],
    ['2025-11-02T06:30:00Z', 'H:i', 'America/New_York', '01:30'],
    ['2025-03-01T18:45:00Z', 'd/m/y h:i A', '+05:30', '02/03/25 12:15 AM'],
    ['2025-03-22T00:00:00Z', String.raw`D jS \o\f M`, 'UTC', 'Sat 22nd of Mar'],
    ['2025-03-22', 'Y年n月j日', 'Pacific/Honolulu', '2025年3月22日'],
    ['never', 'Y', 'UTC', ''],
  ])('shows %s as %s in %s', (moment, pattern, zone, shown) => expect(formatMoment(moment, pattern, zone)).toBe(shown));

  it("agrees with Intl on the store's clock in every time zone", () => {
    fc.assert(
      fc.property(instants, fc.constantFrom(...Intl.supportedValuesOf('timeZone')), (instant, timeZone) => {
        expect(formatMoment(instant, 'Y-m-d H:i:s', timeZone)).toBe(instant.toLocaleString('sv-SE', { timeZone }));
      }),
    );
  });
});

describe('days', () => {
  it('refuses a day that the calendar lacks', () => {
    expect(['2024-02-29', '2025-02-29', '2025-13-01', '25-1-1'].map(isDay)).toEqual([true, false, false, false]);
  });

  it.each([
    ['7', '2025-12-28', '2026-01-03'],
    ['yesterday', '2026-01-02', '2026-01-02'],
    ['this-month', '2026-01-01', '2026-01-03'],
    ['last-month', '2025-12-01', '2025-12-31'],
    ['this-year', '2026-01-01', '2026-01-03'],
  ])('gives the period %s', (period, start, end) => expect(periodRange(period, '2026-01-03')).toEqual({ start, end }));

  it('has no period that is reversed or reaches into the future', () => {
    fc.assert(
      fc.property(instants, fc.constantFrom(...PERIODS), (instant, { range }) => {
        const now = toDay(instant, 'UTC');
        const { start, end } = range(now);
        return isDay(start) && isDay(end) && start <= end && end < addDays(now, 1);
      }),
    );
  });

  it('steps through the periods and back to all time', () => {
    expect([undefined, 'today', 'this-year'].map(nextPeriod)).toEqual(['today', 'yesterday', undefined]);
  });
});
