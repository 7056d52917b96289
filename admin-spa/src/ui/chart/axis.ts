import type { ChartSeries } from './series';

const GAPS = 4;
const ROUND_STEPS = [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8];

/** Five round, whole marks that include zero. Every axis has as many, so two can share their grid lines. */
export function axisTicks(series: ChartSeries[]): number[] {
  const stacked = series.filter(({ shape }) => shape === 'stack');
  const heights = stacked[0]?.values.map((_, index) =>
    stacked.reduce((top, { values }) => top + (values[index] ?? 0), 0),
  );
  const all = [
    0,
    ...(heights ?? []),
    ...series.flatMap(({ values }) => values).filter((value): value is number => Number.isFinite(value)),
  ];
  const [low, high] = [Math.min(...all), Math.max(...all)];

  for (let power = 1; ; power *= 10) {
    const step = ROUND_STEPS.map((each) => each * power).find(
      (size) => Number.isInteger(size) && Math.ceil(high / size) - Math.floor(low / size) <= GAPS,
    );
    if (step) return Array.from({ length: GAPS + 1 }, (_, index) => (Math.floor(low / step) + index) * step);
  }
}
