export interface ChartSeries {
  label: string;
  color: string;
  shape: 'area' | 'line' | 'bar' | 'stack';
  /** Only for drawing. What people read is `text`. */
  values: (number | null)[];
  text(index: number): string;
  /** Names a point in the tooltip where the series' label would not say enough. */
  caption?(index: number): string;
  tick(value: number): string;
  /** Drawn dashed or pale, as an earlier period is. */
  faint?: boolean;
  /** Measured on an axis of its own, at the far side. */
  secondAxis?: boolean;
}

export interface ChartProps {
  label: string;
  /** A short name for the axis and a full one for the tooltip. */
  points: { tick: string; title: string }[];
  series: ChartSeries[];
  onPick?: (index: number) => void;
}

const COLORS = 6;

export const chartColor = (index: number): string => `var(--chart-${(index % COLORS) + 1})`;
