import { cn } from '../cn';
import type { ChartSeries } from './series';

export function Swatch({ series: { color, shape, faint } }: { series: ChartSeries }) {
  const isBar = shape === 'bar' || shape === 'stack';
  return (
    <span
      aria-hidden
      style={{ color }}
      className={cn(
        'shrink-0',
        isBar ? 'mx-px size-2.5 rounded-xs bg-current' : 'w-3 border-t-2 border-current',
        faint && (isBar ? 'opacity-30' : 'border-dotted'),
      )}
    />
  );
}
