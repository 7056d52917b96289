import { Banner, Button, Progress, useDebounced } from '@/ui';
import { adminUrl, can, isReadOnly } from '@sdk/boot';
import { api } from '@sdk/client';
import type { IndexStatus } from '@sdk/generated/api';
import { __ } from '@sdk/i18n';
import { useQuery } from '@tanstack/react-query';
import { useSection } from '../navigation';

const POLL_MS = 3000;

function IndexProgress() {
  // The screen's own requests go first.
  const enabled = useDebounced(true, 1000, false) && can('edit_shop_orders');
  // A report has a notice of its own.
  const isReport = useSection()?.key === 'dashboard';
  const { data } = useQuery({
    enabled,
    queryKey: ['index'],
    queryFn: () => api.get<IndexStatus>('/index'),
    refetchInterval: ({ state }) => (state.data?.ready === false ? POLL_MS : false),
    staleTime: 60_000,
  });
  if (!data || data.ready || isReport) return null;

  return (
    <Banner
      actions={<Progress value={data.progress} label={__('Building the search index', 'woonoow')} className="w-40" />}
    >
      {__('The search index is being built. Search works meanwhile, only more slowly.', 'woonoow')}
    </Banner>
  );
}

export function Notices() {
  return (
    <div className="grid gap-2 px-3 pt-3 empty:hidden sm:px-6 sm:pt-4 print:hidden">
      {isReadOnly() && (
        <Banner
          tone="warning"
          actions={
            can('activate_plugins') && (
              <Button asChild size="sm">
                <a href={adminUrl('plugins.php')}>{__('Open plugins', 'woonoow')}</a>
              </Button>
            )
          }
        >
          {__(
            'Read-only: WooCommerce is not active. You can find, print and export orders, but not change them.',
            'woonoow',
          )}
        </Banner>
      )}
      <IndexProgress />
    </div>
  );
}
