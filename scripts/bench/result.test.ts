import { expect, it } from 'vitest';
import { describe, median, timesFaster, within } from './result.ts';

it('takes the median by value', () => {
  expect(median([100, 9, 20])).toBe(20);
  expect(median([100, 9, 20, 30])).toBe(25);
});

it('reports a missed target as missed', () => {
  const targets = [timesFaster(5, 'REST', 490, 100), within(1.5, 'floor', 70, 100)];
  expect(
    describe({ id: 'list', work: 'List', unit: 'ms', woonoow: 100, against: { REST: 490 }, targets }).split('\n'),
  ).toEqual([
    'List: 100 ms (REST 490 ms)',
    '  MISSED  5× faster than REST: 4.90×',
    '  met     within 1.5× floor: 1.429×',
  ]);
});
