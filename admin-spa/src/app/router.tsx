import { orderRoutes } from '@/features/orders';
import { createHashRouter, replace } from 'react-router-dom';
import { Frame } from './frame/Frame';
import { NotFound, ScreenError, ScreenLoading } from './screens';

const home = { loader: () => replace('/orders'), element: null };

// Coming from WordPress's menu. The router's own redirect would draw a loading screen first.
if (!location.hash) history.replaceState(null, '', '#/orders');

export const router = createHashRouter([
  {
    element: <Frame />,
    errorElement: <ScreenError />,
    children: [
      {
        errorElement: <ScreenError />,
        hydrateFallbackElement: <ScreenLoading />,
        children: [
          { index: true, ...home },
          { path: 'dashboard', ...home },
          ...orderRoutes,
          { path: '*', element: <NotFound /> },
        ],
      },
    ],
  },
]);
