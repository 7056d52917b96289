import { Button, Card, cn, ErrorCard, IconButton, Input, Skeleton, Spinner, useIsPhone, useKeepParams } from '@/ui';
import { errorMessage } from '@sdk/client';
import { __, formatNumber, sprintf } from '@sdk/i18n';
import { ChartLine, Download, Search, Table2 } from 'lucide-react';
import { useState } from 'react';
import { Link } from 'react-router-dom';
import type { Panel } from '../types';
import { PanelTable } from './PanelTable';
import { MORE_ROWS, useRows, type Rows } from './useRows';

function Footer({ state }: { state: Rows }) {
  const { rows, total, available, caveat, rest, isExpanded } = state;
  if (rows.length >= total && !caveat && !isExpanded) return null;
  const left = available - rows.length;

  return (
    <div className="flex min-h-10 flex-wrap items-center gap-x-2 border-t ps-4 pe-1.5 text-xs text-muted-foreground">
      <p role="status" className="me-auto flex items-center gap-2 py-2">
        {rest.isLoading && <Spinner />}
        {/* translators: 1: how many rows are shown, 2: how many there are. */}
        {sprintf(__('%1$s of %2$s', 'woonoow'), formatNumber(rows.length), formatNumber(total))}
        {caveat && ` · ${caveat}`} {rest.error && errorMessage(rest.error)}
      </p>
      <div className="flex print:hidden">
        {rest.error && (
          <Button variant="link" size="sm" onClick={() => void rest.retry()}>
            {__('Retry', 'woonoow')}
          </Button>
        )}
        {isExpanded && left > 0 && (
          <Button variant="link" size="sm" onClick={state.showFewer}>
            {__('Show fewer', 'woonoow')}
          </Button>
        )}
        {(isExpanded || left > 0) && (
          <Button variant="link" size="sm" onClick={left > 0 ? state.showMore : state.showFewer}>
            {left <= 0
              ? __('Show fewer', 'woonoow')
              : left > MORE_ROWS
                ? __('Show more', 'woonoow')
                : __('Show all', 'woonoow')}
          </Button>
        )}
      </div>
    </div>
  );
}

export function PanelCard({ panel: given }: { panel: Panel }) {
  const state = useRows(given);
  const { panel, rest } = state;
  const keepParams = useKeepParams();
  const isPhone = useIsPhone();
  const [asTable, setAsTable] = useState(false);
  const [searching, setSearching] = useState(false);
  const isEmpty = panel.rows.length === 0;
  const showsTable = !isEmpty && (asTable || !panel.picture);

  function toggleSearch() {
    state.setSearch('');
    setSearching(!searching);
  }

  function toggleTable() {
    state.setSearch('');
    setAsTable(!asTable);
  }

  const actions = (
    <div className="-me-1.5 flex items-center sm:gap-0.5 print:hidden">
      {panel.controls && !isPhone && <div className="me-2">{panel.controls}</div>}
      {panel.more && (
        <Button asChild variant="link" size="sm">
          <Link to={keepParams(panel.more)}>
            {__('View all', 'woonoow')}
            <span className="sr-only">: {panel.title}</span>
          </Link>
        </Button>
      )}
      {showsTable && !panel.more && (
        <IconButton
          size="icon-sm"
          label={__('Search this table', 'woonoow')}
          aria-expanded={searching}
          onClick={toggleSearch}
        >
          <Search aria-hidden />
        </IconButton>
      )}
      {panel.picture && !isEmpty && (
        <IconButton
          size="icon-sm"
          label={asTable ? __('Show as chart', 'woonoow') : __('Show as table', 'woonoow')}
          onClick={toggleTable}
        >
          {asTable ? <ChartLine aria-hidden /> : <Table2 aria-hidden />}
        </IconButton>
      )}
      {!isEmpty && (
        <IconButton size="icon-sm" label={__('Export CSV', 'woonoow')} onClick={() => state.exporting.mutate()}>
          {state.exporting.isPending ? <Spinner /> : <Download aria-hidden />}
        </IconButton>
      )}
    </div>
  );

  return (
    <Card
      flush
      title={panel.title}
      description={panel.note}
      actions={actions}
      className={cn(
        'flex flex-col overflow-clip',
        !state.isExpanded && 'break-inside-avoid',
        panel.wide && 'col-span-full',
      )}
    >
      {panel.controls && isPhone && <div className="px-4 pb-3 print:hidden">{panel.controls}</div>}
      {showsTable && searching && (
        <div className="px-4 pb-3">
          <Input
            autoFocus
            type="search"
            aria-label={__('Search this table', 'woonoow')}
            placeholder={__('Search this table', 'woonoow')}
            start={<Search aria-hidden />}
            value={state.search}
            onChange={(event) => state.setSearch(event.target.value)}
            onKeyDown={(event) => event.key === 'Escape' && state.setSearch('')}
          />
        </div>
      )}
      {showsTable ? (
        <>
          <div className="relative flex-1 overflow-x-auto">
            <PanelTable state={state} />
            {state.rows.length === 0 && !state.rest.isLoading && (
              <p className="border-t p-8 text-center text-muted-foreground">{__('Nothing matches.', 'woonoow')}</p>
            )}
          </div>
          {!panel.more && <Footer state={state} />}
        </>
      ) : rest.error ? (
        <ErrorCard error={rest.error} onRetry={rest.retry} className="border-0 shadow-none" />
      ) : rest.isLoading ? (
        <Skeleton className="mx-4 mb-4 h-58 opacity-40" />
      ) : isEmpty ? (
        <p className="m-auto px-4 pt-6 pb-10 text-center text-muted-foreground">
          {panel.empty ?? __('Nothing in this period.', 'woonoow')}
        </p>
      ) : (
        <div className="mt-auto px-4 pb-4">{panel.picture}</div>
      )}
    </Card>
  );
}
