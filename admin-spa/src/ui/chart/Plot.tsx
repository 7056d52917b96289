import { site } from '@sdk/boot';
import { useId } from 'react';
import { Area, Bar, CartesianGrid, ComposedChart, Line, Tooltip, XAxis, YAxis } from 'recharts';
import { axisTicks } from './axis';
import type { ChartProps, ChartSeries } from './series';
import { Swatch } from './Swatch';

const CHARACTER_WIDTH = 7;
const AXIS = { axisLine: false, tickLine: false, tick: { fill: 'var(--muted-foreground)', fontSize: 11 } };

function Readout({ index, points, series }: Pick<ChartProps, 'points' | 'series'> & { index: number }) {
  if (!points[index]) return null;
  return (
    <div
      dir={site().isRtl ? 'rtl' : 'ltr'}
      className="grid max-w-72 min-w-40 gap-1 rounded-lg border bg-popover px-3 py-2 text-xs shadow-popover"
    >
      <p className="font-semibold">{points[index].title}</p>
      {series.map((each, key) => (
        <p key={key} className="flex items-center gap-1.5">
          <Swatch series={each} />
          <bdi className="truncate text-muted-foreground">{each.caption?.(index) ?? each.label}</bdi>
          <bdi className="ms-auto ps-3 font-medium whitespace-nowrap tabular-nums">{each.text(index)}</bdi>
        </p>
      ))}
    </div>
  );
}

function mark({ color, shape, faint, secondAxis }: ChartSeries, index: number, gradient: string) {
  const shared = { dataKey: `v${index}`, yAxisId: secondAxis ? 1 : 0, isAnimationActive: false };
  if (shape === 'bar' || shape === 'stack') {
    const form = shape === 'stack' ? { stackId: 'all' } : { radius: [3, 3, 0, 0] as [number, number, number, number] };
    const fillOpacity = faint ? 0.25 : secondAxis ? 0.45 : 1;
    return <Bar key={index} {...shared} {...form} fill={color} fillOpacity={fillOpacity} maxBarSize={36} zIndex={50} />;
  }
  const line = {
    ...shared,
    type: 'monotone' as const,
    stroke: color,
    strokeWidth: faint ? 1.5 : 2,
    dot: false,
    activeDot: { r: faint ? 3 : 4, stroke: 'var(--card)', strokeWidth: 2 },
  };
  if (faint) return <Line key={index} {...line} strokeDasharray="3 4" strokeOpacity={0.55} />;
  return shape === 'area' ? <Area key={index} {...line} fill={`url(#${gradient})`} /> : <Line key={index} {...line} />;
}

export function Plot({ points, series, onPick }: ChartProps) {
  const id = useId().replace(/\W/g, '');
  const data = points.map((_, index) => ({
    index,
    ...Object.fromEntries(series.map(({ values }, key) => [`v${key}`, values[index] ?? null])),
  }));
  const axes = [series.filter((each) => !each.secondAxis), series.filter((each) => each.secondAxis)].map((own) => ({
    first: own[0],
    ticks: axisTicks(own),
  }));
  const hasBars = series.some(({ shape }) => shape === 'bar' || shape === 'stack');

  return (
    <ComposedChart
      responsive
      accessibilityLayer={false}
      data={data}
      barGap={1}
      barCategoryGap="16%"
      margin={{ top: 8, right: axes[1]?.first || hasBars ? 0 : 24, bottom: 0, left: 0 }}
      style={{ width: '100%', height: '100%', cursor: onPick && 'pointer' }}
      onClick={({ activeTooltipIndex }, event) => {
        // A tap is the only way to read a point on a touch screen, so it must not leave the page.
        const isTap = (event.nativeEvent as PointerEvent).pointerType === 'touch';
        if (activeTooltipIndex != null && !isTap) onPick?.(Number(activeTooltipIndex));
      }}
    >
      <defs>
        {series.map(({ color }, index) => (
          <linearGradient key={index} id={`${id}-${index}`} x1="0" y1="0" x2="0" y2="1">
            <stop offset="0" stopColor={color} stopOpacity={0.2} />
            <stop offset="1" stopColor={color} stopOpacity={0} />
          </linearGradient>
        ))}
      </defs>
      <CartesianGrid vertical={false} stroke="var(--border)" zIndex={-100} />
      <XAxis
        {...AXIS}
        dataKey="index"
        tickMargin={8}
        minTickGap={points.length > 12 ? 32 : 6}
        interval={points.length > 12 ? 'equidistantPreserveStart' : 'preserveStartEnd'}
        tickFormatter={(index: number) => points[index]?.tick ?? ''}
      />
      {axes.map(
        ({ first, ticks }, side) =>
          first && (
            <YAxis
              {...AXIS}
              key={side}
              yAxisId={side}
              // Not `auto`, which measures again, and wrongly, on a page that is scaled for print.
              width={12 + CHARACTER_WIDTH * Math.max(...ticks.map((value) => first.tick(value).length))}
              ticks={ticks}
              domain={[Math.min(...ticks), Math.max(...ticks)]}
              orientation={side ? 'right' : 'left'}
              tickFormatter={(value: number) => first.tick(value)}
            />
          ),
      )}
      <Tooltip
        isAnimationActive={false}
        cursor={{ stroke: hasBars ? 'var(--border)' : 'var(--input)' }}
        content={({ active, label }) => active && <Readout index={Number(label)} points={points} series={series} />}
      />
      {series.map((each, index) => mark(each, index, `${id}-${index}`))}
    </ComposedChart>
  );
}
