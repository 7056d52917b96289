import { useDebounced } from '@/ui';
import { api, ApiError } from '@sdk/client';
import type { RefundInput, RefundPreview } from '@sdk/generated/api';
import { keepPreviousData, useQuery } from '@tanstack/react-query';

/** The server's price for a request. `shown` can be that of the request before; `exact` never is. */
export function useRefundPreview(id: number, request: RefundInput | null) {
  const wanted = JSON.stringify(request);
  const asked = useDebounced(wanted, 150);
  const query = useQuery({
    queryKey: ['refund-preview', id, asked],
    queryFn: ({ signal }) => api.post<RefundPreview>(`/orders/${id}/refunds/preview`, JSON.parse(asked), { signal }),
    enabled: asked !== 'null',
    placeholderData: keepPreviousData,
    // A price stands while it is on screen, so that a retry sends the same refund, and is forgotten after.
    staleTime: Infinity,
    gcTime: 0,
  });
  const isCurrent = request !== null && asked === wanted;

  return {
    shown: request ? query.data : undefined,
    exact: isCurrent && !query.isPlaceholderData ? query.data : undefined,
    error: isCurrent ? query.error : null,
    mayRetry: query.error instanceof ApiError && (query.error.status === 0 || query.error.status >= 500),
    retry: () => void query.refetch(),
  };
}
