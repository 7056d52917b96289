import { confirm, toast } from '@/ui';
import { selectedCount, useBulkRun, type Selection } from '@/ui/list';
import type { BulkInput, OrderFilter, OrderStatus } from '@sdk/generated/api';
import { __, _n, formatNumber, sprintf } from '@sdk/i18n';
import { useOrderCache } from '../api';

type Action = BulkInput['action'];

const TITLES = {
  trash: __('Move to trash', 'woonoow'),
  restore: __('Restore', 'woonoow'),
  delete: __('Delete permanently', 'woonoow'),
};

/* translators: %s: an order status. */
const titleOf = (action: Action, status = '') =>
  action === 'status' ? sprintf(__('Mark as %s', 'woonoow'), status) : TITLES[action];

function outcome(action: Action, count: number, status = ''): string {
  const templates = {
    /* translators: 1: a number of orders, 2: an order status. */
    status: _n('%1$s order marked as %2$s', '%1$s orders marked as %2$s', count, 'woonoow'),
    /* translators: %s: a number of orders. */
    trash: _n('%s order moved to the trash', '%s orders moved to the trash', count, 'woonoow'),
    /* translators: %s: a number of orders. */
    restore: _n('%s order restored', '%s orders restored', count, 'woonoow'),
    /* translators: %s: a number of orders. */
    delete: _n('%s order deleted', '%s orders deleted', count, 'woonoow'),
  };
  return sprintf(templates[action], formatNumber(count), status);
}

function ask(action: Action, count: number, title: string): Promise<boolean> {
  const orders = formatNumber(count);
  if (action === 'delete') {
    return confirm({
      /* translators: %s: a number of orders. */
      title: sprintf(_n('Delete %s order permanently?', 'Delete %s orders permanently?', count, 'woonoow'), orders),
      description: __('This cannot be undone.', 'woonoow'),
      confirmLabel: title,
      danger: true,
    });
  }
  return confirm({
    /* translators: %s: a number of orders. */
    title: sprintf(_n('Change %s order?', 'Change all %s orders?', count, 'woonoow'), orders),
    description: __(
      'This covers every order that matches the filters, on every page. A change of status can email customers.',
      'woonoow',
    ),
    confirmLabel: title,
    danger: action === 'trash',
  });
}

export function useOrderBulk(selection: Selection, filter: OrderFilter, total: number) {
  const bulk = useBulkRun('/orders/bulk');
  const cache = useOrderCache();

  function start(body: BulkInput, count: number, status?: string) {
    bulk.start({
      title: titleOf(body.action, status),
      total: count,
      body,
      onFinished({ results, failed }, showDetails) {
        void cache.invalidate();
        selection.clear();
        const ids = results.filter(({ ok }) => ok).map(({ id }) => id);
        if (failed > 0) {
          /* translators: %s: a number of orders. */
          const message = sprintf(
            _n('%s order could not be changed', '%s orders could not be changed', failed, 'woonoow'),
            formatNumber(failed),
          );
          return toast.error(message, { description: ids.length > 0 && outcome(body.action, ids.length, status) });
        }
        const undo = { label: __('Undo', 'woonoow'), onClick: () => start({ action: 'restore', ids }, ids.length) };
        toast.success(outcome(body.action, ids.length, status), {
          duration: 8000,
          cancel: { label: __('Details', 'woonoow'), onClick: showDetails },
          action: body.action === 'trash' && undo,
        });
      },
    });
  }

  async function run(action: Action, status?: OrderStatus) {
    const count = selectedCount(selection, total);
    const needsAsking = action === 'delete' || selection.isAll;
    if (needsAsking && !(await ask(action, count, titleOf(action, status?.label)))) return;
    start(
      { action, status: status?.status, ...(selection.isAll ? { filter } : { ids: selection.ids }) },
      count,
      status?.label,
    );
  }

  return { ...bulk, run };
}
