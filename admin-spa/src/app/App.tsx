import { ConfirmHost, ToastHost } from '@/ui';
import { site } from '@sdk/boot';
import { QueryClientProvider } from '@tanstack/react-query';
import { Direction, Tooltip } from 'radix-ui';
import { RouterProvider } from 'react-router-dom';
import { queryClient } from './queryClient';
import { router } from './router';

export function App() {
  return (
    <QueryClientProvider client={queryClient}>
      <Direction.Provider dir={site().isRtl ? 'rtl' : 'ltr'}>
        <Tooltip.Provider delayDuration={400}>
          {/* Inputs follow the URL, so a change of it must not wait in a transition. */}
          <RouterProvider router={router} useTransitions={false} />
          <ConfirmHost />
          <ToastHost />
        </Tooltip.Provider>
      </Direction.Provider>
    </QueryClientProvider>
  );
}
