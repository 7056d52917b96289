import { Button, Card, EmptyState, ErrorCard, Page, Skeleton } from '@/ui';
import { adminUrl, can } from '@sdk/boot';
import { __, sprintf } from '@sdk/i18n';
import { Compass, ExternalLink, Lock } from 'lucide-react';
import { Link, useRouteError } from 'react-router-dom';
import { useSection } from './navigation';

function ToOrders() {
  if (!can('edit_shop_orders')) return null;
  return (
    <Button asChild>
      <Link to="/orders">{__('Go to orders', 'woonoow')}</Link>
    </Button>
  );
}

export function NotFound() {
  const section = useSection();
  if (section?.href) {
    return (
      <Page title={section.label}>
        <Card flush>
          <EmptyState icon={ExternalLink} title={__('This section has a classic screen', 'woonoow')}>
            <Button asChild variant="primary">
              <a href={section.href}>
                {/* translators: %s: the name of a section, such as Products. */}
                {sprintf(__('Open %s', 'woonoow'), section.label)}
              </a>
            </Button>
          </EmptyState>
        </Card>
      </Page>
    );
  }
  return (
    <Page title={__('Page not found', 'woonoow')}>
      <Card flush>
        <EmptyState
          icon={Compass}
          title={__('There is nothing at this address', 'woonoow')}
          description={__('Check the link, or search for what you need.', 'woonoow')}
        >
          <ToOrders />
        </EmptyState>
      </Card>
    </Page>
  );
}

export function NeedsWooCommerce() {
  return (
    <Page title={__('WooCommerce is needed', 'woonoow')}>
      <Card flush>
        <EmptyState
          icon={Lock}
          title={__('Nothing can be changed while WooCommerce is off', 'woonoow')}
          description={__('You can still find, print and export orders.', 'woonoow')}
        >
          <ToOrders />
          {can('activate_plugins') && (
            <Button asChild>
              <a href={adminUrl('plugins.php')}>{__('Open plugins', 'woonoow')}</a>
            </Button>
          )}
        </EmptyState>
      </Card>
    </Page>
  );
}

/** Retry loads the page again, because a browser remembers a module that it failed to fetch. */
export function ScreenError() {
  const error = useRouteError();
  return (
    <Page title={__('Something went wrong', 'woonoow')}>
      <ErrorCard
        title={__('This screen could not be shown', 'woonoow')}
        error={error}
        onRetry={() => location.reload()}
      />
    </Page>
  );
}

export function ScreenLoading() {
  return (
    <div role="status" aria-label={__('Loading', 'woonoow')} className="px-3 sm:px-6">
      <div className="flex h-16 items-center">
        <Skeleton className="h-6 w-32" />
      </div>
      <Skeleton className="h-96 rounded-xl" />
    </div>
  );
}
