import { api } from '@sdk/client';
import type {
  CountryList,
  KnownCustomerList,
  OrderableProductList,
  OrderPreview,
  PaymentMethodList,
} from '@sdk/generated/api';
import { queryOptions, useQuery } from '@tanstack/react-query';
import type { PreviewRequest } from './model/preview';

const SETTINGS = { staleTime: 5 * 60_000 };

export const useCountries = () =>
  useQuery({ queryKey: ['countries'], queryFn: () => api.get<CountryList>('/countries'), ...SETTINGS });

export const useGateways = () =>
  useQuery({ queryKey: ['payments'], queryFn: () => api.get<PaymentMethodList>('/payments'), ...SETTINGS });

export const searchProducts = async (search: string, signal: AbortSignal) =>
  (await api.get<OrderableProductList>('/products/search', { search, per_page: 20 }, { signal })).items;

export const searchCustomers = async (query: { search: string } | { email: string }, signal: AbortSignal) =>
  (await api.get<KnownCustomerList>('/customers/search', query, { signal })).items;

export const fetchPreview = ({ input }: PreviewRequest, signal?: AbortSignal) =>
  api.post<OrderPreview>('/orders/preview', input, { signal });

export const previewQuery = (request: PreviewRequest | null, version?: string) =>
  queryOptions({
    queryKey: ['order-preview', version, request],
    queryFn: async ({ signal }) => request && { request, preview: await fetchPreview(request, signal) },
    // Stock, prices and coupons change, so no answer is kept for later.
    gcTime: 0,
  });
