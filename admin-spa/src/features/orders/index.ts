import type { RouteObject } from 'react-router-dom';
import { OrderListPage } from './list/OrderListPage';

export { takeFirstOrders } from './api';
export { customerName } from './customerName';
export { OrderStatusBadge } from './OrderStatusBadge';
export { SEGMENT_NAMES } from './segments';

/** The list is the most used screen, so it comes with the frame; the others load on demand. */
export const orderRoutes: RouteObject[] = [
  { path: 'orders', Component: OrderListPage },
  { path: 'orders/:id', lazy: { Component: async () => (await import('./detail/OrderDetailPage')).OrderDetailPage } },
  {
    path: 'orders/new',
    handle: { needsWooCommerce: true },
    lazy: { Component: async () => (await import('./form/pages')).NewOrderPage },
  },
  {
    path: 'orders/:id/edit',
    handle: { needsWooCommerce: true },
    lazy: { Component: async () => (await import('./form/pages')).EditOrderPage },
  },
];
