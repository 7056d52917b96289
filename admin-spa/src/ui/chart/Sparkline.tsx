import { cn } from '../cn';

/** Plain SVG, so it paints with the figure beside it. A null is a step without a value, which the line passes over. */
export function Sparkline({ values, className }: { values: (number | null)[]; className?: string }) {
  const known = values.flatMap((value, index) => (value === null ? [] : [{ value, index }]));
  if (known.length < 2) return null;

  const low = Math.min(0, ...known.map(({ value }) => value));
  const span = Math.max(...known.map(({ value }) => value)) - low || 1;
  const x = (index: number) => ((index / (values.length - 1)) * 100).toFixed(2);
  const line = known
    .map(({ value, index }) => `${x(index)},${(30 - ((value - low) / span) * 28).toFixed(2)}`)
    .join(' ');

  return (
    <svg aria-hidden viewBox="0 0 100 32" preserveAspectRatio="none" className={cn('text-(--chart-1)', className)}>
      <polygon
        points={`${x(known[0]?.index ?? 0)},32 ${line} ${x(known.at(-1)?.index ?? 0)},32`}
        fill="currentColor"
        opacity={0.08}
      />
      <polyline
        points={line}
        fill="none"
        stroke="currentColor"
        strokeWidth={1.5}
        strokeLinejoin="round"
        vectorEffect="non-scaling-stroke"
      />
    </svg>
  );
}
