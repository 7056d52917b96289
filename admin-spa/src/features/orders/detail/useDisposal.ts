import { confirm, toast, toastError } from '@/ui';
import { api } from '@sdk/client';
import type { DeletedOrder, Order } from '@sdk/generated/api';
import { __, sprintf } from '@sdk/i18n';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useNavigate } from 'react-router-dom';
import { orderKeys } from '../api';
import { lastList } from '../lastList';
import { useOrderAction } from './useOrderAction';

export type Disposal = ReturnType<typeof useDisposal>;

/** Trash, restore and deletion. A trashed order stays on screen, one click from being restored. */
export function useDisposal({ id, number }: Order) {
  const client = useQueryClient();
  const navigate = useNavigate();

  const removal = useMutation({
    mutationFn: (force: boolean) => api.delete<DeletedOrder>(`/orders/${id}`, { force }),
    async onSuccess({ status }, force) {
      // After a deletion the page is left, so nothing on it is read again.
      await client.invalidateQueries({ queryKey: orderKeys.all, refetchType: force ? 'none' : 'active' });
      const template =
        status === 'trash'
          ? /* translators: %s: an order number. */
            __('Order #%s moved to the trash', 'woonoow')
          : /* translators: %s: an order number. */
            __('Order #%s deleted', 'woonoow');
      toast.success(sprintf(template, number));
    },
    onError: toastError,
  });
  const restoring = useOrderAction(id, {
    send: () => api.post<Order>(`/orders/${id}/restore`),
    /* translators: %s: an order number. */
    onSuccess: () => toast.success(sprintf(__('Order #%s restored', 'woonoow'), number)),
  });

  async function destroy() {
    const sure = await confirm({
      /* translators: %s: an order number. */
      title: sprintf(__('Delete order #%s permanently?', 'woonoow'), number),
      description: __('Its notes and refunds are deleted with it. This cannot be undone.', 'woonoow'),
      confirmLabel: __('Delete permanently', 'woonoow'),
      danger: true,
    });
    if (sure) removal.mutate(true, { onSuccess: () => void navigate(lastList().to, { replace: true }) });
  }

  return {
    trash: () => removal.mutate(false),
    restore: () => restoring.submit(),
    destroy: () => void destroy(),
    isRemoving: removal.isPending,
    isRestoring: restoring.isPending,
  };
}
