import { useEffect, useRef, type MouseEvent, type ReactNode } from 'react';
import { useNavigate } from 'react-router-dom';
import { appRoot } from '../portal';
import { useShortcut } from '../shortcuts';
import type { Selection } from './useSelection';

export interface Column<Row> {
  id: string;
  label: string;
  cell: (row: Row) => ReactNode;
  /** Makes the column sortable, with `id` as its `orderby`; the direction of the first click. */
  sort?: 'asc' | 'desc';
  /** For figures. */
  alignEnd?: boolean;
  /** Left out until the user asks for it. */
  optional?: boolean;
}

/** How a list shows its records. The first column is always shown, and is the link to the record. */
export interface RowKind<Row> {
  /** The attribute that marks each row and holds its ID, such as `data-order-row`. */
  attribute: `data-${string}`;
  name: (row: Row) => string;
  path: (row: Row) => string;
  /** The row on a phone; `link` is the first column's content. */
  card: (row: Row, link: ReactNode) => ReactNode;
}

/** Long enough that a pointer crossing the table fetches nothing. */
const HOVER_MS = 60;

/** The keys of a list, and the props that make a whole row open its record. The current row is the one with the focus. */
export function useRows<Row extends { id: number }>(
  rows: readonly Row[],
  kind: RowKind<Row>,
  selection: Selection,
  prefetch: (row: Row) => void,
) {
  const navigate = useNavigate();
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const cancel = () => clearTimeout(timer.current);
  useEffect(() => () => clearTimeout(timer.current), []);

  const elements = () => [...appRoot().querySelectorAll(`[${kind.attribute}]`)];
  const position = () => elements().findIndex((element) => element.contains(document.activeElement));
  const move = (step: number) => () => {
    const element = elements()[Math.max(0, Math.min(position() + step, rows.length - 1))];
    element?.querySelector('a')?.focus({ preventScroll: true });
    element?.scrollIntoView({ block: 'nearest' });
  };
  const withCurrent = (action: (row: Row) => void) => () => {
    const row = rows[position()];
    if (row) action(row);
  };

  useShortcut('j', move(1));
  useShortcut('k', move(-1));
  useShortcut(
    'x',
    withCurrent((row) => selection.toggle(row.id)),
  );
  useShortcut(
    'enter',
    withCurrent((row) => void navigate(kind.path(row))),
  );

  return (row: Row) => {
    const soon = () => {
      cancel();
      timer.current = setTimeout(() => prefetch(row), HOVER_MS);
    };
    return {
      [kind.attribute]: row.id,
      'data-selected': selection.has(row.id) || undefined,
      onPointerEnter: soon,
      onPointerLeave: cancel,
      onFocus: soon,
      onClick(event: MouseEvent<HTMLElement>) {
        if ((event.target as Element).closest('a, button, label') || String(getSelection())) return;
        if (event.ctrlKey || event.metaKey) window.open(event.currentTarget.querySelector('a')?.href);
        else void navigate(kind.path(row));
      },
    };
  };
}
