import { can } from '@sdk/boot';
import type { RouteObject } from 'react-router-dom';
import { SHARED_PARAMS } from './params';

export const canSeeReports = (): boolean => can('view_woocommerce_reports');

export const reportRoutes = (notFound: RouteObject['element']): RouteObject[] => [
  {
    path: 'dashboard/:report?',
    handle: { keepParams: SHARED_PARAMS },
    lazy: async () => ({ Component: (await import('./frame/ReportPage')).reportPage(notFound) }),
  },
];
