import { Button, EmptyState } from '@/ui';
import type { ListParams } from '@/ui/list';
import { isReadOnly } from '@sdk/boot';
import type { OrderList } from '@sdk/generated/api';
import { __, sprintf } from '@sdk/i18n';
import { Inbox, SearchX } from 'lucide-react';
import { Link } from 'react-router-dom';

export function NoOrders({ list, params, isFiltered }: { list: OrderList; params: ListParams; isFiltered: boolean }) {
  const { search, status } = params.values;
  const inTrash = list.statuses.some((tab) => tab.status === 'trash' && tab.count > 0);
  const elsewhere = (
    <>
      {list.all > 0 && (
        <Button onClick={() => params.change({ status: undefined })}>{__('Look in all statuses', 'woonoow')}</Button>
      )}
      {inTrash && (
        <Button onClick={() => params.change({ status: 'trash' })}>{__('Look in the trash', 'woonoow')}</Button>
      )}
    </>
  );

  if (search || isFiltered) {
    return (
      <EmptyState
        icon={SearchX}
        title={__('No orders match', 'woonoow')}
        description={
          search
            ? /* translators: %s: what the user typed. */
              sprintf(
                __('Nothing found for “%s”. Try a number, name, email, phone, address, product or SKU.', 'woonoow'),
                search,
              )
            : __('Try a longer period or fewer filters.', 'woonoow')
        }
      >
        {elsewhere}
        <Button onClick={() => params.showView('')}>{__('Show all orders', 'woonoow')}</Button>
      </EmptyState>
    );
  }
  if (status) {
    return (
      <EmptyState
        icon={Inbox}
        title={status === 'trash' ? __('The trash is empty', 'woonoow') : __('No orders have this status', 'woonoow')}
      >
        <Button onClick={() => params.showView('')}>{__('Show all orders', 'woonoow')}</Button>
      </EmptyState>
    );
  }
  return (
    <EmptyState
      icon={Inbox}
      title={__('No orders yet', 'woonoow')}
      description={__('Orders show up here as soon as they are placed.', 'woonoow')}
    >
      {elsewhere}
      {!isReadOnly() && (
        <Button asChild variant="primary">
          <Link to="/orders/new">{__('Create an order', 'woonoow')}</Link>
        </Button>
      )}
    </EmptyState>
  );
}
