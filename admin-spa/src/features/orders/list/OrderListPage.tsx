import { Page } from '@/ui';
import { __ } from '@sdk/i18n';

export function OrderListPage() {
  return (
    <Page title={__('Orders', 'woonoow')} width="full">
      {null}
    </Page>
  );
}
