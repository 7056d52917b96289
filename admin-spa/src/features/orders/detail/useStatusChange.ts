import { confirm, toast } from '@/ui';
import { api, ApiError, errorMessage } from '@sdk/client';
import type { Order, OrderStatus } from '@sdk/generated/api';
import { __, sprintf } from '@sdk/i18n';
import { useOrderAction } from './useOrderAction';

function agreed({ status }: OrderStatus, order: Order): Promise<boolean> | boolean {
  const cancelLabel = __('Keep status', 'woonoow');
  if (status === 'refunded' && order.actions.refund) {
    return confirm({
      title: __('Mark this order as refunded?', 'woonoow'),
      description: __(
        'All that is left of the total is recorded as refunded, but no money is sent and nothing is restocked. To do either, use Refund instead.',
        'woonoow',
      ),
      confirmLabel: __('Mark as refunded', 'woonoow'),
      cancelLabel,
      danger: true,
    });
  }
  if (status !== 'cancelled') return true;
  return confirm({
    title: __('Cancel this order?', 'woonoow'),
    description:
      order.date_paid && order.actions.refund
        ? __('Its items go back into stock. The payment is not returned: use Refund for that.', 'woonoow')
        : __('Its items go back into stock, and the customer can no longer pay for it.', 'woonoow'),
    confirmLabel: __('Cancel order', 'woonoow'),
    cancelLabel,
    danger: true,
  });
}

/** `shown` has the new status while it is being saved. The cache never does, so a failure has nothing to undo. */
export function useStatusChange(order: Order) {
  const action = useOrderAction(order.id, {
    send: ({ status }: OrderStatus) => api.patch<Order>(`/orders/${order.id}`, { status }),
    onSuccess: ({ number, status_label }) =>
      /* translators: 1: an order number, 2: an order status. */
      toast.success(sprintf(__('Order #%1$s is now %2$s', 'woonoow'), number, status_label)),
    onError(error) {
      const unanswered = error instanceof ApiError && ['network_error', 'invalid_response'].includes(error.code);
      const template = unanswered
        ? /* translators: %s: an order number. */
          __('The new status of order #%s was not confirmed', 'woonoow')
        : /* translators: %s: an order number. */
          __('The status of order #%s could not be changed', 'woonoow');
      toast.error(sprintf(template, order.number), { description: errorMessage(error), duration: 8000 });
    },
  });
  const { isPending, variables: wanted } = action;

  return {
    shown: isPending && wanted ? { ...order, status: wanted.status, status_label: wanted.label } : order,
    change: async (next: OrderStatus) => {
      if (await agreed(next, order)) action.mutate(next);
    },
  };
}
