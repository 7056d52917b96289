import { Banner, Button, Card, ErrorCard, Page, Tabs } from '@/ui';
import {
  ColumnsMenu,
  DataTable,
  DataTableSkeleton,
  FilterBar,
  Pagination,
  SavedViews,
  SearchBox,
  SortMenu,
  useColumnChoice,
  useListParams,
  useSelection,
  type Sort,
} from '@/ui/list';
import { errorMessage } from '@sdk/client';
import type { OrderSummary } from '@sdk/generated/api';
import { __ } from '@sdk/i18n';
import { useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { useLocation } from 'react-router-dom';
import { orderListQuery, useOrderCache } from '../api';
import { rememberList } from '../lastList';
import { BulkActions } from './BulkActions';
import { COLUMNS, ORDER_ROWS } from './columns';
import { ListActions } from './ListActions';
import { NoOrders } from './NoOrders';
import { OrderFilters } from './OrderFilters';
import { FILTER_PARAMS, readQuery, without } from './query';
import { ALL, statusTabs } from './statusTabs';

const NO_ROWS: OrderSummary[] = [];

export function OrderListPage() {
  const params = useListParams();
  const { filter, query, sort } = readQuery(params);
  const { data: list, error, refetch, isPlaceholderData: isBehind } = useQuery(orderListQuery(query));
  const columns = useColumnChoice('orders', COLUMNS);
  const selection = useSelection(
    list?.items ?? NO_ROWS,
    JSON.stringify({ ...filter, ...without(['orderby', 'order']) }),
  );
  const cache = useOrderCache();
  const { pathname, search } = useLocation();
  useEffect(() => rememberList({ to: pathname + search, filter }));

  const status = filter.status ?? ALL;
  const isFiltered = FILTER_PARAMS.some((name) => name in params.values);
  const sorting = { sort, onSort: ({ by, order }: Sort) => params.change({ orderby: by, order }) };

  function prefetch({ id }: OrderSummary) {
    cache.prefetch(id);
    // A failure is reported when the screen is opened.
    import('../detail/OrderDetailPage').catch(() => undefined);
  }

  function results() {
    if (!list && error) {
      return (
        <ErrorCard
          title={__('Orders could not be loaded', 'woonoow')}
          error={error}
          onRetry={refetch}
          className="rounded-t-none border-0 border-t shadow-none"
        >
          {params.view && <Button onClick={() => params.showView('')}>{__('Show all orders', 'woonoow')}</Button>}
        </ErrorCard>
      );
    }
    if (!list || (isBehind && list.items.length === 0)) return <DataTableSkeleton />;
    if (list.total === 0)
      return (
        <div className="border-t">
          <NoOrders list={list} params={params} isFiltered={isFiltered} />
        </div>
      );
    return (
      <>
        <DataTable
          label={__('Orders', 'woonoow')}
          rows={list.items}
          columns={columns.visible}
          kind={ORDER_ROWS}
          selection={selection}
          busy={isBehind}
          onPrefetch={prefetch}
          {...sorting}
        />
        <Pagination params={params} total={list.total} busy={isBehind} />
      </>
    );
  }

  return (
    <Page title={__('Orders', 'woonoow')} width="full" actions={<ListActions filter={filter} isEmpty={!list?.total} />}>
      {list && error && (
        <Banner
          tone="warning"
          className="mb-3"
          actions={
            <Button size="sm" onClick={() => void refetch()}>
              {__('Retry', 'woonoow')}
            </Button>
          }
        >
          {__('These orders may be out of date.', 'woonoow')} {errorMessage(error)}
        </Banner>
      )}
      <Card flush>
        <Tabs
          label={__('Order status', 'woonoow')}
          className="p-1 sm:p-2"
          tabs={statusTabs(list, status)}
          value={status}
          onChange={(next) => params.change({ status: next === ALL ? undefined : next })}
          actions={<SavedViews list="orders" params={params} />}
        >
          <FilterBar
            isFiltered={isFiltered}
            onClear={() => params.change(without(FILTER_PARAMS))}
            search={
              <SearchBox
                label={__('Search orders', 'woonoow')}
                value={filter.search ?? ''}
                busy={isBehind}
                onChange={(text) => params.change({ search: text }, { replace: Boolean(filter.search) })}
              />
            }
            tools={
              <>
                <SortMenu columns={COLUMNS} {...sorting} />
                <ColumnsMenu choice={columns} />
              </>
            }
          >
            <OrderFilters params={params} />
          </FilterBar>
          {results()}
        </Tabs>
      </Card>
      <BulkActions selection={selection} filter={filter} list={list} />
    </Page>
  );
}
