import { Button, DropdownMenu, MenuItem, toast, toastError } from '@/ui';
import { selectedCount, type Selection } from '@/ui/list';
import { api } from '@sdk/client';
import type { OrderFilter, OrderList } from '@sdk/generated/api';
import { __, sprintf } from '@sdk/i18n';
import { useMutation } from '@tanstack/react-query';
import { Printer } from 'lucide-react';

const MAX_PRINTED = 100;
const DOCUMENTS = [
  { kind: 'invoice', label: __('Invoices', 'woonoow') },
  { kind: 'packing-slip', label: __('Packing slips', 'woonoow') },
  { kind: 'label', label: __('Labels', 'woonoow') },
] as const;

export function PrintMenu({ selection, filter, total }: { selection: Selection; filter: OrderFilter; total: number }) {
  const matchingIds = async () =>
    (await api.get<OrderList>('/orders', { ...filter, per_page: MAX_PRINTED })).items.map(({ id }) => id);
  const print = useMutation({
    async mutationFn(kind: (typeof DOCUMENTS)[number]['kind']) {
      if (selectedCount(selection, total) > MAX_PRINTED) {
        /* translators: %d: the most orders that can be printed together. */
        return void toast.error(
          sprintf(__('Up to %d orders can be printed at a time. Select fewer.', 'woonoow'), MAX_PRINTED),
        );
      }
      const [{ printOrders }, ids] = await Promise.all([
        import('../print'),
        selection.isAll ? matchingIds() : selection.ids,
      ]);
      await printOrders(ids, kind);
    },
    onError: toastError,
  });

  return (
    <DropdownMenu
      side="top"
      align="start"
      trigger={
        <Button loading={print.isPending}>
          {!print.isPending && <Printer aria-hidden className="max-sm:hidden" />}
          {__('Print', 'woonoow')}
        </Button>
      }
    >
      {DOCUMENTS.map(({ kind, label }) => (
        <MenuItem key={kind} onSelect={() => print.mutate(kind)}>
          {label}
        </MenuItem>
      ))}
    </DropdownMenu>
  );
}
