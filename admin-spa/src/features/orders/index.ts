import type { RouteObject } from 'react-router-dom';
import { OrderListPage } from './list/OrderListPage';

export { takeFirstOrders } from './api';
export { customerName } from './customerName';
export { OrderStatusBadge } from './OrderStatusBadge';
export { SEGMENT_NAMES } from './segments';

/**
 * The list is the most used screen, so it comes with the frame; the others load on demand. `lazy` has to be a
 * function: in its object form the router ignores a chunk that fails to load, and shows a blank screen.
 */
export const orderRoutes: RouteObject[] = [
  { path: 'orders', Component: OrderListPage },
  { path: 'orders/:id', lazy: async () => ({ Component: (await import('./detail/OrderDetailPage')).OrderDetailPage }) },
  {
    path: 'orders/new',
    handle: { needsWooCommerce: true },
    lazy: async () => ({ Component: (await import('./form/pages')).NewOrderPage }),
  },
  {
    path: 'orders/:id/edit',
    handle: { needsWooCommerce: true },
    lazy: async () => ({ Component: (await import('./form/pages')).EditOrderPage }),
  },
];
