import { toastError } from '@/ui';
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import { MAX_ROWS, reportQuery, type Loaded } from '../api';
import { useShown, type Shown } from '../context';
import { exportCsv, topRowsNote } from '../csv';
import type { Panel } from '../types';
import { searchRows, sortRows, type Sorting } from './rows';

const FIRST_ROWS = 10;
export const MORE_ROWS = 200;

const countIn = ({ report }: Loaded, { id, rows }: Panel) => Math.max(report.row_counts[id] ?? 0, rows.length);

const caveatOf = (loaded: Loaded, panel: Panel) =>
  countIn(loaded, panel) > panel.rows.length ? topRowsNote(panel.rows.length, countIn(loaded, panel)) : undefined;

/** The same panel, made from another answer. */
const remake = (panel: Panel, shown: Shown, from: Loaded): Panel =>
  (from !== shown && shown.definition.panels(from.report, shown.address).find(({ id }) => id === panel.id)) || panel;

/** A report comes with its top rows. The rest are fetched once a search, a sort or an export needs them. */
export function useRows(given: Panel) {
  const shown = useShown();
  const client = useQueryClient();
  const [search, setSearch] = useState('');
  const [sorting, setSorting] = useState<Sorting>();
  const [extra, setExtra] = useState(0);

  const isCut = countIn(shown, given) > given.rows.length;
  const needsRest = given.needs !== undefined || (isCut && (search !== '' || sorting !== undefined || extra > 0));
  const restQuery = reportQuery({ ...shown, query: { ...shown.query, ...(given.needs ?? { limit: MAX_ROWS }) } });
  const rest = useQuery({
    ...restQuery,
    enabled: needsRest,
    placeholderData: (previous) => (given.needs && previous?.isSample === shown.isSample ? previous : undefined),
  });
  const source = (needsRest && rest.data) || shown;
  const panel = useMemo(() => remake(given, shown, source), [given, shown, source]);

  const arrange = ({ rows, columns }: Panel) => sortRows(searchRows(rows, columns, search), columns, sorting);
  const exporting = useMutation({
    async mutationFn() {
      const loaded = isCut || given.needs ? await client.fetchQuery(restQuery) : shown;
      const whole = remake(given, shown, loaded);
      exportCsv(loaded, { ...whole, rows: arrange(whole) }, caveatOf(loaded, whole));
    },
    onError: toastError,
  });

  const matching = arrange(panel);
  return {
    panel,
    rows: matching.slice(0, (given.firstRows ?? FIRST_ROWS) + extra),
    total: search ? matching.length : countIn(source, panel),
    /** How many rows can be shown in all. */
    available: needsRest ? matching.length : Math.min(MAX_ROWS, search ? matching.length : countIn(source, panel)),
    caveat: needsRest ? caveatOf(source, panel) : undefined,
    rest: { isLoading: needsRest && rest.isPending, error: needsRest ? rest.error : null, retry: rest.refetch },
    isExpanded: extra > 0,
    showMore: () => setExtra(extra + MORE_ROWS),
    showFewer: () => setExtra(0),
    search,
    setSearch,
    sorting,
    setSorting,
    exporting,
  };
}

export type Rows = ReturnType<typeof useRows>;
