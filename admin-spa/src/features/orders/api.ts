import { api } from '@sdk/client';
import type { Order, OrderFilterOptions, OrderList, OrderQuery } from '@sdk/generated/api';
import { keepPreviousData, queryOptions, useQuery, useQueryClient, type QueryClient } from '@tanstack/react-query';
import { useMemo } from 'react';

export const orderKeys = {
  all: ['orders'] as const,
  lists: ['orders', 'list'] as const,
  list: (query: OrderQuery) => ['orders', 'list', query] as const,
  filters: ['orders', 'filters'] as const,
  detail: (id: number) => ['orders', 'detail', id] as const,
};

export const orderQuery = (id: number) =>
  queryOptions({
    queryKey: orderKeys.detail(id),
    queryFn: ({ signal }) => api.get<Order>(`/orders/${id}`, {}, { signal }),
  });

export const orderListQuery = (query: OrderQuery) =>
  queryOptions({
    queryKey: orderKeys.list(query),
    queryFn: ({ signal }) => api.get<OrderList>('/orders', { ...query }, { signal }),
    placeholderData: keepPreviousData,
    // Old rows at once, and fresh ones a moment later, beat a skeleton.
    gcTime: 30 * 60_000,
  });

/** Takes over the unfiltered list that came with the page. A page from the browser's history may be old. */
export function takeFirstOrders(client: QueryClient): void {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const updatedAt = navigation?.type === 'back_forward' ? 0 : Date.now();
  client.setQueryData(orderKeys.list({}), window.WNW_FIRST_ORDERS ?? undefined, { updatedAt });
}

export const useOrder = (id: number) => useQuery(orderQuery(id));

export const useOrderFilterOptions = (enabled: boolean) =>
  useQuery({
    queryKey: orderKeys.filters,
    queryFn: () => api.get<OrderFilterOptions>('/orders/filters'),
    staleTime: 5 * 60_000,
    enabled,
  });

export function useOrderCache() {
  const client = useQueryClient();
  return useMemo(
    () => ({
      prefetch: (id: number) => void client.prefetchQuery(orderQuery(id)),
      /** Takes the order that a write answered with, and marks the lists as out of date. */
      store(order: Order) {
        // A read that began before the write would bring the old order back.
        void client.cancelQueries({ queryKey: orderKeys.detail(order.id), exact: true });
        client.setQueryData(orderKeys.detail(order.id), order);
        void client.invalidateQueries({ queryKey: orderKeys.lists });
      },
      invalidate: () => client.invalidateQueries({ queryKey: orderKeys.all }),
    }),
    [client],
  );
}
