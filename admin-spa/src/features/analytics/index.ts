import { can } from '@sdk/boot';
import type { RouteObject } from 'react-router-dom';

const SHARED_PARAMS = ['period', 'date_start', 'date_end', 'granularity', 'compare', 'currency', 'sample'];

export const canSeeReports = (): boolean => can('view_woocommerce_reports');

export const reportRoutes = (notFound: RouteObject['element']): RouteObject[] => [
  {
    path: 'dashboard/:report?',
    handle: { keepParams: { within: '/dashboard', names: SHARED_PARAMS } },
    lazy: async () => ({ Component: (await import('./frame/ReportPage')).reportPage(notFound) }),
  },
];
