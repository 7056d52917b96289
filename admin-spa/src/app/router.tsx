import { canSeeReports, reportRoutes } from '@/features/analytics';
import { orderRoutes } from '@/features/orders';
import { can } from '@sdk/boot';
import { createHashRouter, replace, type RouteObject } from 'react-router-dom';
import { Frame } from './frame/Frame';
import { NotFound, ScreenError, ScreenLoading } from './screens';

const home = canSeeReports() ? '/dashboard' : '/orders';
const toHome: RouteObject = { loader: ({ request }) => replace(home + new URL(request.url).search), element: null };

// Coming from WordPress's menu. The router's own redirect would draw a loading screen first.
if (!location.hash) history.replaceState(null, '', `#${home}`);

export const router = createHashRouter([
  {
    element: <Frame />,
    errorElement: <ScreenError />,
    children: [
      {
        errorElement: <ScreenError />,
        hydrateFallbackElement: <ScreenLoading />,
        children: [
          { ...toHome, path: '/' },
          ...(canSeeReports() ? reportRoutes(<NotFound />) : [{ ...toHome, path: 'dashboard/*' }]),
          ...(can('edit_shop_orders') ? orderRoutes : []),
          { path: '*', element: <NotFound /> },
        ],
      },
    ],
  },
]);
