import { rowSelectionFeature, tableFeatures, useTable, type RowSelectionState } from '@tanstack/react-table';
import { useState, type ChangeEvent } from 'react';

export interface Selection {
  /** The ticked rows, of any page. */
  ids: number[];
  /** Everything that matches the filters is selected, loaded or not. */
  isAll: boolean;
  wholePage: boolean;
  partOfPage: boolean;
  has(id: number): boolean;
  /** Given a checkbox's event, Shift selects a range. */
  toggle(id: number, event?: ChangeEvent<HTMLInputElement>): void;
  togglePage(): void;
  selectAll(): void;
  clear(): void;
}

const features = tableFeatures({ rowSelectionFeature });
const NO_COLUMNS: never[] = [];

/** Selection outlasts paging, and ends when `scope`, which stands for the filters, changes. */
export function useSelection(rows: readonly { id: number }[], scope: string): Selection {
  const empty = { scope, ticked: {} as RowSelectionState, isAll: false };
  const [state, setState] = useState(empty);
  if (state.scope !== scope) setState(empty);

  const ticked: RowSelectionState = state.isAll ? Object.fromEntries(rows.map(({ id }) => [id, true])) : state.ticked;
  const table = useTable({
    features,
    columns: NO_COLUMNS,
    data: rows,
    getRowId: ({ id }) => String(id),
    state: { rowSelection: ticked },
    onRowSelectionChange: (next) => setState({ ...empty, ticked: typeof next === 'function' ? next(ticked) : next }),
  });
  const has = (id: number) => id in ticked;
  const wholePage = rows.length > 0 && rows.every(({ id }) => has(id));

  return {
    ids: Object.keys(ticked).map(Number),
    isAll: state.isAll,
    wholePage,
    partOfPage: !wholePage && rows.some(({ id }) => has(id)),
    has,
    toggle(id, event) {
      const row = table.getRow(String(id));
      if (event) row.getToggleSelectedHandler()(event);
      else row.toggleSelected(!has(id));
    },
    togglePage: () => table.toggleAllPageRowsSelected(!wholePage),
    selectAll: () => setState({ ...empty, isAll: true }),
    clear: () => setState(empty),
  };
}
