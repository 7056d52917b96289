import { __ } from '@sdk/i18n';
import { useEffect, useState, type ComponentType } from 'react';
import { Button } from '../Button';
import { cn } from '../cn';
import { Skeleton } from '../States';
import type { ChartProps } from './series';
import { Swatch } from './Swatch';

let loaded: ComponentType<ChartProps> | undefined;

/** Recharts is fetched and drawn only after a frame has been painted, so the figures around it never wait for it. */
function usePlot() {
  const [state, setState] = useState<{ Plot?: ComponentType<ChartProps>; failed?: boolean }>({});
  useEffect(() => {
    const load = async () => setState({ Plot: (loaded ??= (await import('./Plot')).Plot) });
    const frame = requestAnimationFrame(() => setTimeout(() => load().catch(() => setState({ failed: true }))));
    return () => cancelAnimationFrame(frame);
  }, []);
  return state;
}

/** A picture only: show the same figures as a table beside it or in its place. */
export function Chart({ className, ...props }: ChartProps & { className?: string }) {
  const { Plot, failed } = usePlot();
  const height = cn('h-52', className);

  if (failed) {
    return (
      <div role="alert" className={cn('grid place-content-center justify-items-center gap-3', height)}>
        {__('The chart could not be loaded.', 'woonoow')}
        {/* A browser remembers a module that it failed to fetch. */}
        <Button onClick={() => location.reload()}>{__('Retry', 'woonoow')}</Button>
      </div>
    );
  }
  return (
    <div>
      <div role="img" aria-label={props.label} dir="ltr" className={cn('ui-chart', height)}>
        {Plot ? <Plot {...props} /> : <Skeleton className="h-full opacity-40" />}
      </div>
      {props.series.length > 1 && (
        <ul className="mt-2 flex flex-wrap justify-center gap-x-5 gap-y-1 text-xs text-muted-foreground">
          {props.series.map((series, index) => (
            <li key={index} className="flex min-w-0 items-center gap-1.5">
              <Swatch series={series} />
              <bdi className="truncate">{series.label}</bdi>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
