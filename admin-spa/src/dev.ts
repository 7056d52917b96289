// The entry for the development server. WordPress writes the page, so Vite cannot inject React's refresh runtime.
import '@vitejs/plugin-react/preamble';
import './main';
