import { createServer as createProbe } from 'node:net';
import { join } from 'node:path';
import { createServer } from 'vite';
import { checkout } from '../lib/files.ts';
import { say } from '../lib/output.ts';
import { configureDevServer } from './config.ts';
import { runInForeground } from './foreground.ts';
import { listen } from './listen.ts';

const VITE_PORT = 5173;

await runInForeground(async (store) => {
  const probe = createProbe();
  const port = await listen(probe, Number(process.env.WNW_DEV_PORT ?? VITE_PORT));
  await new Promise((resolve) => probe.close(resolve));

  process.env.WNW_DEV_PORT = String(port);
  const vite = await createServer({ configFile: join(checkout, 'admin-spa/vite.config.ts'), clearScreen: false });
  await vite.listen();
  configureDevServer(store.root, `http://127.0.0.1:${port}`);
  // Vite ends the process by itself on SIGTERM.
  process.once('exit', () => configureDevServer(store.root, null));
  say(`Hot reload is on, from http://127.0.0.1:${port}.`);
  return () => vite.close();
});
