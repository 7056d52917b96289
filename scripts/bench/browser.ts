import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium, type Page } from '@playwright/test';
import { chromiumOptions } from '../setup/chromium.ts';
import { layout } from '../store/layout.ts';
import type { Bench } from './bench.ts';

/** Runs in the page. `shown(selector)` gives the time of the first frame that has such an element. */
const WATCHER = `
  window.shown = (selector) => new Promise((resolve) => {
    const look = () => document.querySelector(selector) ? resolve(performance.now()) : requestAnimationFrame(look);
    requestAnimationFrame(look);
  });
  if (window.name) window.firstShown = window.shown(window.name);
  performance.setResourceTimingBufferSize(2000);`;

/** A browser with a disk cache, as a person's has, signed in as the shop manager. */
export async function withBrowser<T>(bench: Bench, task: (page: Page) => Promise<T>): Promise<T> {
  const profile = mkdtempSync(join(layout(bench.store.name).temp, 'chromium-'));
  const context = await chromium.launchPersistentContext(profile, {
    ...chromiumOptions(),
    viewport: { width: 1440, height: 900 },
  });
  try {
    await context.addCookies(bench.manager.cookies);
    await context.addInitScript(WATCHER);
    return await task(await context.newPage());
  } finally {
    await context.close();
    rmSync(profile, { recursive: true, force: true });
  }
}

/** Milliseconds from the start of navigation until the selector shows. Then lets the page come to rest. */
export async function timeLoad(bench: Bench, page: Page, path: string, selector: string): Promise<number> {
  // Starting on the same site keeps the browser's process, as a click in wp-admin does, and keeps `window.name`.
  await page.goto(`${bench.store.url}/wp-content/mu-plugins/avatar.svg`);
  await page.evaluate(`window.name = ${JSON.stringify(selector)}`);
  await page.goto(`${bench.store.url}/${path}`, { waitUntil: 'networkidle' });
  await page.locator(selector).first().waitFor();
  return page.evaluate<number>('window.firstShown');
}

/** Milliseconds from a change of route inside the app until the selector shows. */
export async function timeRoute(page: Page, route: string, selector: string): Promise<number> {
  if ((await page.locator(selector).count()) > 0) throw new Error(`${selector} shows before the route has changed.`);
  await page.evaluate(`{
    const start = performance.now();
    window.shown(${JSON.stringify(selector)}).then((time) => (window.routeTime = time - start));
    location.hash = ${JSON.stringify(route)};
  }`);
  return (await (await page.waitForFunction('window.routeTime', null, { polling: 500 })).jsonValue()) as number;
}

/** Gzipped kilobytes of the scripts that the page began to load before `until` milliseconds. */
export async function scriptSize(page: Page, include: RegExp, until = Infinity): Promise<number> {
  const loaded = await page.evaluate<{ name: string; startTime: number }[]>(
    `performance.getEntriesByType('resource').map(({ name, startTime }) => ({ name, startTime }))`,
  );
  const scripts = loaded.filter(
    ({ name, startTime }) => /\.m?js(\?|$)|load-scripts\.php/.test(name) && include.test(name) && startTime <= until,
  );
  if (scripts.length === 0) throw new Error(`${page.url()} loaded no script that matches ${include}.`);
  let bytes = 0;
  for (const url of new Set(scripts.map(({ name }) => name)))
    bytes += gzipSync(await (await fetch(url)).arrayBuffer()).length;
  return bytes / 1024;
}
