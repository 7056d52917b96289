import { site } from '@sdk/boot';
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import styles from './print.css?raw';

const ID = 'woonoow-print';
const ASSET_WAIT_MS = 5000;

/** Hidden on screen but laid out, so that its fonts load; on paper it is all there is. */
const pageStyles = (page: string) => `
  @page { ${page} }
  @media screen { #${ID} { position: fixed; width: 0; height: 0; overflow: hidden; visibility: hidden } }
  @media print {
    html, body { all: initial !important; display: block !important; direction: ${site().isRtl ? 'rtl' : 'ltr'} !important }
    body > :not(#${ID}) { display: none !important }
  }`;

let removeLast: (() => void) | undefined;

/** A slow logo should delay the print, not prevent it. */
async function assetsOf(host: HTMLElement, shadow: ShadowRoot): Promise<void> {
  // Layout is what starts the download of fonts.
  host.getBoundingClientRect();
  const images = Array.from(shadow.querySelectorAll('img'), (image) => image.decode().catch(() => image.remove()));
  await Promise.race([
    Promise.all([document.fonts.ready, ...images]),
    new Promise((resolve) => setTimeout(resolve, ASSET_WAIT_MS)),
  ]);
}

interface Sheet {
  /** Browsers name a saved PDF after it. */
  title: string;
  /** The body of an `@page` rule. */
  page: string;
  content: ReactNode;
}

/** Prints from this document, as phones do not reliably print a frame. A shadow root keeps wp-admin's CSS out. */
export async function printSheet({ title, page, content }: Sheet): Promise<void> {
  removeLast?.();
  const host = Object.assign(document.createElement('div'), { id: ID });
  const rules = Object.assign(document.createElement('style'), { textContent: pageStyles(page) });
  const shadow = host.attachShadow({ mode: 'open' });
  const root = createRoot(shadow);
  const listeners = new AbortController();
  let screenTitle = document.title;

  const remove = () => {
    removeLast = undefined;
    listeners.abort();
    root.unmount();
    host.remove();
    rules.remove();
    if (document.title === title) document.title = screenTitle;
  };
  removeLast = remove;

  document.body.append(rules, host);
  flushSync(() =>
    root.render(
      <>
        <style>{styles}</style>
        {content}
      </>,
    ),
  );
  await assetsOf(host, shadow);
  if (!host.isConnected) return;

  screenTitle = document.title;
  document.title = title;
  window.print();
  // Phones fire `afterprint` before they have drawn the pages, so the sheet stays until the user is back.
  for (const type of ['pointerdown', 'keydown', 'popstate']) {
    window.addEventListener(type, remove, { capture: true, signal: listeners.signal });
  }
}
