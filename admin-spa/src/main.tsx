import { appRoot } from '@/ui';
import { createRoot } from 'react-dom/client';
import { App } from './app/App';
import './styles/index.css';

createRoot(appRoot()).render(<App />);
