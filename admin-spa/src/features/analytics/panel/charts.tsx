import { Chart, chartColor, type ChartSeries } from '@/ui/chart';
import { useNavigate } from 'react-router-dom';
import { addressOf, useShown } from '../context';
import { formatRange, formatStep, formatTick, formatValue, toDraw } from '../format';
import type { Kind, OrdersBehind, Range, Value } from '../types';

export interface Line extends Pick<ChartSeries, 'label' | 'caption' | 'faint' | 'secondAxis'> {
  kind: Kind;
  values: Value[];
  shape?: ChartSeries['shape'];
  color?: number;
}

function toSeries({ kind, values, shape = 'bar', color, ...line }: Line, index: number, currency: string): ChartSeries {
  return {
    ...line,
    shape,
    color: chartColor(color ?? index),
    values: values.map(toDraw),
    text: (point) => formatValue(values[point] ?? null, kind, currency),
    tick: (value) => formatTick(value, kind, currency),
  };
}

interface TimeChartProps {
  label: string;
  steps: Range[];
  lines: Line[];
  orders?: OrdersBehind;
  className?: string;
}

/** A click on a step opens its orders. */
export function TimeChart({ label, steps, lines, orders, className }: TimeChartProps) {
  const shown = useShown();
  const navigate = useNavigate();
  const { currency, period } = shown.report;
  const address = (step?: Range) =>
    addressOf(shown, orders && { orders: { ...orders, date_start: step?.date_start, date_end: step?.date_end } });
  // One or two points make no line.
  const drawn =
    steps.length > 2 ? lines : lines.map((line) => (line.shape === 'stack' ? line : { ...line, shape: undefined }));

  return (
    <Chart
      label={label}
      className={className}
      points={steps.map((step) => ({ tick: formatStep(step, period.granularity), title: formatRange(step) }))}
      series={drawn.map((line, index) => toSeries(line, index, currency))}
      onPick={address() ? (index) => void navigate(address(steps[index]) ?? '') : undefined}
    />
  );
}

export function BarChart({
  label,
  points,
  line,
}: {
  label: string;
  points: { tick: string; title: string }[];
  line: Line;
}) {
  return <Chart label={label} points={points} series={[toSeries(line, 0, useShown().report.currency)]} />;
}
