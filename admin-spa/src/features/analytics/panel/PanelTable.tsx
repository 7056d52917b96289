import { cn } from '@/ui';
import { ArrowDown, ArrowUp, CornerDownRight } from 'lucide-react';
import { useShown } from '../context';
import { TargetLink } from '../TargetLink';
import type { Column } from '../types';
import { cellText, nextSorting } from './rows';
import type { Rows } from './useRows';

function Heading({ column, index, state }: { column: Column; index: number; state: Rows }) {
  const { sorting, setSorting, panel } = state;
  const direction = sorting?.column === index ? (sorting.descending ? 'descending' : 'ascending') : undefined;
  const Arrow = direction === 'ascending' ? ArrowUp : ArrowDown;
  const isNumber = column.kind !== 'text';
  return (
    <th scope="col" aria-sort={direction} className={cn('font-medium', isNumber ? 'text-end' : 'text-start')}>
      {panel.more ? (
        <span className="inline-flex h-8 items-center">{column.label}</span>
      ) : (
        <button
          type="button"
          className={cn(
            'inline-flex h-11 items-center gap-1 rounded-sm -outline-offset-2 hover:text-foreground sm:h-8',
            direction && 'text-foreground',
            isNumber && 'flex-row-reverse',
          )}
          onClick={() => setSorting(nextSorting(sorting, index, column))}
        >
          {column.label}
          {direction && <Arrow aria-hidden className="size-3" />}
        </button>
      )}
    </th>
  );
}

function Bar({ share }: { share: number }) {
  return (
    <span aria-hidden className="me-3 inline-block h-1.5 w-16 rounded-full bg-muted align-middle max-xl:hidden">
      <span className="block h-full rounded-full bg-(--chart-1)" style={{ width: `${Math.max(0, share) * 100}%` }} />
    </span>
  );
}

/** On a phone, one with more than three columns becomes cards: see `.ui-figures` in the style sheet. */
export function PanelTable({ state }: { state: Rows }) {
  const { panel, rows, search, sorting } = state;
  const { currency } = useShown().report;
  const columns = panel.columns.map((column, index) => ({ column, index })).filter(({ column }) => !column.only);
  const isTree = panel.depth !== undefined && !search && !sorting;
  const barred = panel.columns.find(({ bar }) => bar);
  const most = Math.max(0, ...panel.rows.map((row) => Number(barred?.value(row) ?? 0))) || 1;
  const barWidth = `${Math.max(0, ...rows.map((row) => (barred ? cellText(barred, row, currency).length : 0)))}ch`;

  function name(column: Column, row: unknown) {
    const depth = isTree ? (panel.depth?.(row) ?? 0) : 0;
    const detail = isTree ? '' : column.detail?.value(row);
    return (
      <div className="flex items-center gap-2" style={{ paddingInlineStart: `${Math.max(0, depth - 1) * 1.375}rem` }}>
        {depth > 0 && <CornerDownRight aria-hidden className="size-3.5 shrink-0 text-control rtl:-scale-x-100" />}
        <span className="min-w-0 truncate">
          <TargetLink
            target={panel.target?.(row)}
            className="outline-none after:absolute after:inset-0 hover:underline"
          >
            {column.cell?.(row) ?? <bdi className="font-medium">{cellText(column, row, currency)}</bdi>}
          </TargetLink>
          {detail && (
            <span
              className={cn(
                'text-xs text-muted-foreground sm:ms-2',
                column.detail?.notOnPhones
                  ? 'max-sm:hidden'
                  : 'max-sm:block max-sm:whitespace-normal max-sm:wrap-anywhere',
              )}
            >
              <bdi>{detail}</bdi>
            </span>
          )}
        </span>
      </div>
    );
  }

  return (
    <table
      aria-label={panel.title}
      data-cards={columns.length > 3 || undefined}
      data-roomy={(panel.wide && columns.length <= 7) || undefined}
      className="ui-figures"
    >
      <thead>
        <tr>
          {columns.map(({ column, index }) => (
            <Heading key={index} column={column} index={index} state={state} />
          ))}
          {panel.action && <td data-action />}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, key) => (
          <tr key={key}>
            {columns.map(({ column, index }) =>
              index === 0 ? (
                <th key={index} scope="row">
                  {name(column, row)}
                </th>
              ) : (
                <td key={index} data-label={column.label} className={cn(column.kind !== 'text' && 'text-end')}>
                  {column.bar && <Bar share={Number(column.value(row)) / most} />}
                  {column.cell?.(row) ?? (
                    <span className="inline-block" style={column.bar ? { minWidth: barWidth } : undefined}>
                      <bdi>{cellText(column, row, currency)}</bdi>
                    </span>
                  )}
                </td>
              ),
            )}
            {panel.action && <td data-action>{panel.action(row)}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
