import { __, sprintf } from '@sdk/i18n';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { Link } from 'react-router-dom';
import { Checkbox } from '../Choice';
import { cn } from '../cn';
import { Skeleton } from '../States';
import { useIsPhone } from '../useMediaQuery';
import { useRows, type Column, type RowKind } from './rows';
import type { Sort } from './useListParams';
import type { Selection } from './useSelection';

interface DataTableProps<Row> {
  label: string;
  rows: readonly Row[];
  columns: readonly Column<Row>[];
  kind: RowKind<Row>;
  selection: Selection;
  sort: Sort;
  onSort: (sort: Sort) => void;
  onPrefetch: (row: Row) => void;
  /** The rows are those of the previous query. */
  busy: boolean;
}

const ROW = 'cursor-pointer border-t hover:bg-subtle has-focus-visible:bg-muted data-selected:bg-primary-soft';
const CELL = 'px-2.5 whitespace-nowrap last:pe-4';

function Heading<Row>({
  column,
  sort,
  onSort,
}: { column: Column<Row> } & Pick<DataTableProps<Row>, 'sort' | 'onSort'>) {
  const { id, label, sort: firstOrder, alignEnd } = column;
  const order = sort.by === id ? sort.order : undefined;
  const Arrow = (order ?? firstOrder) === 'asc' ? ArrowUp : ArrowDown;
  return (
    <th
      scope="col"
      aria-sort={order && `${order}ending`}
      className={cn(CELL, 'h-9 font-medium', alignEnd ? 'text-end' : 'text-start')}
    >
      {firstOrder ? (
        <button
          type="button"
          className={cn(
            'group inline-flex h-6 items-center gap-1 rounded-sm hover:text-foreground',
            alignEnd && 'flex-row-reverse',
            order && 'text-foreground',
          )}
          onClick={() => onSort({ by: id, order: order ? (order === 'asc' ? 'desc' : 'asc') : firstOrder })}
        >
          {label}
          <Arrow aria-hidden className={cn('size-3', !order && 'invisible group-hover:visible')} />
        </button>
      ) : (
        label
      )}
    </th>
  );
}

/** A table, or cards on a phone. */
export function DataTable<Row extends { id: number }>(props: DataTableProps<Row>) {
  const { label, rows, columns, kind, selection, onPrefetch, busy } = props;
  const rowProps = useRows(rows, kind, selection, onPrefetch);
  const isPhone = useIsPhone();
  const frame = { 'aria-label': label, 'aria-busy': busy };
  const fade = cn('text-sm', busy && 'opacity-60 transition-opacity delay-200');

  const link = (row: Row) => (
    <Link to={kind.path(row)} className="rounded-xs py-1 font-semibold hover:underline">
      {columns[0]?.cell(row)}
    </Link>
  );
  const tick = (row: Row, className: string) => (
    <Checkbox
      /* translators: %s: what a row of a list is called, such as "order #1042". */
      aria-label={sprintf(__('Select %s', 'woonoow'), kind.name(row))}
      checked={selection.has(row.id)}
      onChange={(event) => selection.toggle(row.id, event)}
      className={className}
    />
  );
  const pageTick = {
    checked: selection.wholePage,
    indeterminate: selection.partOfPage,
    onChange: selection.togglePage,
  };
  const selectPage = __('Select all on this page', 'woonoow');

  if (isPhone) {
    return (
      <>
        <Checkbox
          {...pageTick}
          label={selectPage}
          className="gap-3.5 border-t bg-subtle px-3.5 text-muted-foreground max-sm:py-3"
        />
        <ul {...frame} className={fade}>
          {rows.map((row) => (
            <li key={row.id} {...rowProps(row)} className={cn(ROW, 'flex')}>
              {tick(row, 'p-3.5 pt-3')}
              <div className="min-w-0 flex-1 py-3 pe-3.5">{kind.card(row, link(row))}</div>
            </li>
          ))}
        </ul>
      </>
    );
  }

  return (
    <div className="relative overflow-x-auto">
      <table {...frame} className={cn('w-full', fade)}>
        <thead>
          <tr className="border-t bg-subtle text-xs text-muted-foreground">
            <th scope="col" className="w-10">
              <Checkbox {...pageTick} aria-label={selectPage} className="py-2 ps-4 pe-2" />
            </th>
            {columns.map((column) => (
              <Heading key={column.id} column={column} sort={props.sort} onSort={props.onSort} />
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.id} {...rowProps(row)} className={ROW}>
              <td>{tick(row, 'py-2.5 ps-4 pe-2')}</td>
              {columns.map((column, index) => (
                <td key={column.id} className={cn(CELL, column.alignEnd && 'text-end')}>
                  {index === 0 ? link(row) : column.cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function DataTableSkeleton() {
  return (
    <div role="status" aria-label={__('Loading', 'woonoow')}>
      <div className="h-9 border-t bg-subtle" />
      {Array.from({ length: 12 }, (_, row) => (
        <div
          key={row}
          className="grid h-20 grid-cols-[1rem_1fr_2fr] items-center gap-6 border-t px-4 sm:h-[41px] sm:grid-cols-[1rem_1fr_2fr_3fr_2fr_1fr]"
        >
          {Array.from({ length: 6 }, (_, cell) => (
            <Skeleton key={cell} className="h-3 max-sm:nth-[n+4]:hidden" />
          ))}
        </div>
      ))}
    </div>
  );
}
