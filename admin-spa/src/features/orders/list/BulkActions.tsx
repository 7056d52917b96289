import { Button, DropdownMenu, MenuItem } from '@/ui';
import { BulkDialog, SelectionBar, useExport, type Selection } from '@/ui/list';
import { can, isReadOnly } from '@sdk/boot';
import type { OrderFilter, OrderList } from '@sdk/generated/api';
import { __ } from '@sdk/i18n';
import { ChevronDown, Download, Trash2, Undo2 } from 'lucide-react';
import { OrderStatusBadge } from '../OrderStatusBadge';
import { PrintMenu } from './PrintMenu';
import { useOrderBulk } from './useOrderBulk';

interface BulkActionsProps {
  selection: Selection;
  filter: OrderFilter;
  list: OrderList | undefined;
}

export function BulkActions({ selection, filter, list }: BulkActionsProps) {
  const total = list?.total ?? 0;
  const bulk = useOrderBulk(selection, filter, total);
  const exporting = useExport('/orders/export');
  const inTrash = filter.status === 'trash';
  const mayDelete = !isReadOnly() && can('delete_shop_orders');
  const { status, orderby, order } = filter;

  return (
    <>
      <SelectionBar selection={selection} total={total}>
        {!isReadOnly() && !inTrash && (
          <DropdownMenu
            side="top"
            align="start"
            trigger={
              <Button>
                {__('Mark as', 'woonoow')}
                <ChevronDown aria-hidden className="max-sm:hidden" />
              </Button>
            }
          >
            {list?.statuses
              .filter(({ settable }) => settable)
              .map((option) => (
                <MenuItem key={option.status} onSelect={() => void bulk.run('status', option)}>
                  <OrderStatusBadge status={option.status} label={option.label} />
                </MenuItem>
              ))}
          </DropdownMenu>
        )}
        {!inTrash && <PrintMenu selection={selection} filter={filter} total={total} />}
        <Button
          loading={exporting.isPending}
          onClick={() =>
            exporting.mutate(selection.isAll ? { ...filter } : { status, orderby, order, ids: selection.ids })
          }
        >
          {!exporting.isPending && <Download aria-hidden className="max-sm:hidden" />}
          {__('Export', 'woonoow')}
        </Button>
        {mayDelete && inTrash && (
          <Button onClick={() => void bulk.run('restore')}>
            <Undo2 aria-hidden className="max-sm:hidden" />
            {__('Restore', 'woonoow')}
          </Button>
        )}
        {mayDelete && (
          <Button className="text-danger" onClick={() => void bulk.run(inTrash ? 'delete' : 'trash')}>
            <Trash2 aria-hidden className="max-sm:hidden" />
            {inTrash ? __('Delete permanently', 'woonoow') : __('Move to trash', 'woonoow')}
          </Button>
        )}
      </SelectionBar>
      {bulk.shown && <BulkDialog state={bulk.shown} onClose={bulk.close} />}
    </>
  );
}
