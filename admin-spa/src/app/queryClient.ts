import { ApiError } from '@sdk/client';
import { QueryClient } from '@tanstack/react-query';

export const queryClient = new QueryClient({
  defaultOptions: {
    // With `always`, a request made while offline fails and says so, where it would otherwise wait unseen.
    queries: {
      networkMode: 'always',
      refetchOnReconnect: true,
      staleTime: 15_000,
      retry: (failures, error) =>
        failures < 1 && error instanceof ApiError && (error.status === 0 || error.status >= 502),
      retryDelay: 500,
    },
    mutations: { networkMode: 'always' },
  },
});
