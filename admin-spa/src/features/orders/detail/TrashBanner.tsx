import { Banner, Button } from '@/ui';
import type { Order } from '@sdk/generated/api';
import { __ } from '@sdk/i18n';
import type { Disposal } from './useDisposal';

export function TrashBanner({ order, disposal }: { order: Order; disposal: Disposal }) {
  if (order.status !== 'trash') return null;
  return (
    <Banner
      tone="warning"
      title={__('This order is in the trash', 'woonoow')}
      className="mb-4"
      actions={
        order.actions.delete && (
          <>
            <Button size="sm" loading={disposal.isRestoring} onClick={disposal.restore}>
              {__('Restore', 'woonoow')}
            </Button>
            <Button size="sm" className="text-danger" loading={disposal.isRemoving} onClick={disposal.destroy}>
              {__('Delete permanently', 'woonoow')}
            </Button>
          </>
        )
      }
    >
      {__('It cannot be changed until it is restored.', 'woonoow')}
    </Banner>
  );
}
