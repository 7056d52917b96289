export type Unit = 'ms' | 'KB' | 'MB' | 'queries' | 'files' | 'orders/s';

export interface Target {
  target: string;
  measured: string;
  met: boolean;
}

export interface Result {
  id: string;
  work: string;
  unit: Unit;
  woonoow: number;
  /** What it is compared with, by name. */
  against: Record<string, number>;
  targets: Target[];
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

export const show = (value: number, unit: string): string =>
  `${value.toLocaleString('en', { maximumFractionDigits: value < 100 ? 1 : 0 })} ${unit}`;

export const timesFaster = (factor: number, name: string, theirs: number, ours: number): Target => ({
  target: `${factor}× faster than ${name}`,
  measured: `${(theirs / ours).toFixed(2)}×`,
  met: theirs / ours >= factor,
});

export const within = (factor: number, name: string, theirs: number, ours: number): Target => ({
  target: `within ${factor}× ${name}`,
  measured: `${(ours / theirs).toFixed(3)}×`,
  met: ours / theirs <= factor,
});

export const atMost = (limit: number, value: number, unit: string): Target => ({
  target: `at most ${show(limit, unit)}`,
  measured: show(value, unit),
  met: value <= limit,
});

export const atLeast = (limit: number, value: number, unit: string): Target => ({
  target: `at least ${show(limit, unit)}`,
  measured: show(value, unit),
  met: value >= limit,
});

export function describe({ work, unit, woonoow, against, targets }: Result): string {
  const others = Object.entries(against).map(([name, value]) => `${name} ${show(value, unit)}`);
  return [
    `${work}: ${show(woonoow, unit)}${others.length > 0 ? ` (${others.join(', ')})` : ''}`,
    ...targets.map(({ target, measured, met }) => `  ${met ? 'met   ' : 'MISSED'}  ${target}: ${measured}`),
  ].join('\n');
}
