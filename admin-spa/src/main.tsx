import { takeFirstOrders } from '@/features/orders';
import { appRoot } from '@/ui';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { App } from './app/App';
import { queryClient } from './app/queryClient';
import './styles/index.css';

takeFirstOrders(queryClient);

// At once, so the first screen waits for none of wp-admin's scripts, and the browser's code cache covers it.
flushSync(() => createRoot(appRoot()).render(<App />));
