import type { BrowserContext } from '@playwright/test';

const FOREIGN_SOURCE = /\/wp-includes\/|\/wp-admin\/(js\/|css\/|load-)|\/plugins\/woocommerce\/|\/themes\//;
const OUR_SOURCE = /\/plugins\/woonoow\/|woonoow(\/|%2F)v1/;

/** Collects console errors and uncaught exceptions that come from the plugin, in every page of a context. */
export class BrowserErrors {
  private readonly errors: string[] = [];
  private readonly allowed: ((error: string) => boolean)[] = [];

  watch(context: BrowserContext): void {
    context.on('console', (message) => {
      if (message.type() === 'error') this.record(message.text(), message.location().url, message.page()?.url());
    });
    context.on('weberror', (event) =>
      this.record(event.error().message, event.error().stack ?? '', event.page()?.url()),
    );
  }

  allow(accepts: (error: string) => boolean): void {
    this.allowed.push(accepts);
  }

  check(): void {
    const unexpected = this.errors.filter((error) => !this.allowed.some((accepts) => accepts(error)));
    if (unexpected.length > 0) throw new Error(`The plugin caused browser errors:\n${unexpected.join('\n')}`);
  }

  private record(text: string, source: string, page = ''): void {
    const onOurScreen = page.includes('page=woonoow');
    if (OUR_SOURCE.test(source) || (onOurScreen && !FOREIGN_SOURCE.test(source))) {
      this.errors.push(`${text} at ${source.replaceAll('%2F', '/')}`);
    }
  }
}
