import { cn } from '../cn';

interface HeatCell {
  value: number;
  /** Shown in the cell. Without it, the cell is only a shade, and screen readers get `title`. */
  text?: string;
  title: string;
}

interface HeatGridProps {
  label: string;
  columns: string[];
  /** Shows only every nth column's name. */
  every?: number;
  rows: { label: string; cells: (HeatCell | undefined)[] }[];
  className?: string;
}

/** A table whose cells are shaded by their share of the largest value. */
export function HeatGrid({ label, columns, every = 1, rows, className }: HeatGridProps) {
  const most = Math.max(0, ...rows.flatMap(({ cells }) => cells.map((cell) => cell?.value ?? 0)));
  // Text has to stay readable on the darkest shade.
  const shade = ({ value, text }: HeatCell) =>
    value > 0
      ? `color-mix(in srgb, var(--chart-1) ${Math.round(8 + (value / most) * (text ? 42 : 92))}%, var(--card))`
      : 'var(--muted)';

  return (
    <div role="group" aria-label={label} tabIndex={0} className="relative overflow-x-auto">
      <table className={cn('w-full table-fixed border-separate border-spacing-0.5 text-xs', className)}>
        <thead>
          <tr className="text-muted-foreground">
            <td className={every > 1 ? 'w-9' : 'w-32'} />
            {columns.map((name, index) => (
              <th
                key={index}
                scope="col"
                className={cn('pb-1 font-normal whitespace-nowrap', every > 1 && 'text-start')}
              >
                <span className={cn(index % every > 0 && 'sr-only')}>{name}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.label}>
              <th scope="row" className="truncate text-start font-normal text-muted-foreground">
                {row.label}
              </th>
              {columns.map((_, index) => {
                const cell = row.cells[index];
                return (
                  <td
                    key={index}
                    title={cell?.title}
                    style={cell && { background: shade(cell) }}
                    className="h-7 rounded-sm text-center tabular-nums"
                  >
                    {cell?.text ?? <span className="sr-only">{cell?.title}</span>}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
