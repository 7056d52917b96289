import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vite';
import { PENDING_MANIFEST, publish } from './build/publish.ts';
import { scopeCss } from './build/scope-css.ts';

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

/** The page comes from WordPress, so the fonts that our CSS names need the development server's full address. */
const ownOrigin: Plugin = {
  name: 'woonoow-own-origin',
  configureServer({ httpServer, config }) {
    httpServer?.once('listening', () => {
      config.server.origin = `http://127.0.0.1:${(httpServer.address() as AddressInfo).port}`;
    });
  },
};

/** Sonner adds a style sheet to the page, unscoped and at the cost of a full restyle. Ours already holds its rules. */
const withoutInjectedCss: Plugin = {
  name: 'woonoow-without-injected-css',
  transform: { filter: { id: /sonner\/dist\/index/ }, handler: (code) => code.replace(/^__insertCSS\(.*$/m, '') },
};

export default defineConfig({
  root: path('.'),
  base: './',
  cacheDir: path('../.cache/vite'),
  plugins: [react(), tailwindcss(), publish(path('dist')), ownOrigin, withoutInjectedCss],
  resolve: { alias: { '@': path('src'), '@sdk': path('../sdk') } },
  css: { postcss: { plugins: [scopeCss()] } },
  server: { host: '127.0.0.1' },
  optimizeDeps: { entries: ['src/dev.ts'] },
  build: {
    emptyOutDir: false,
    manifest: PENDING_MANIFEST,
    reportCompressedSize: false,
    // A test holds the first screen to its gzipped budget.
    chunkSizeWarningLimit: 900,
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    rolldownOptions: {
      input: path('src/main.tsx'),
      // Lets a screen that imports from the design system's index load only the parts it uses.
      treeshake: { moduleSideEffects: (id) => (/admin-spa\/src\/ui\/.*\.tsx?$/.test(id) ? false : undefined) },
    },
  },
});
