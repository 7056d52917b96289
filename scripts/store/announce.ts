import { say } from '../lib/output.ts';
import type { StartedStore } from './lifecycle.ts';
import { purgeCommand } from './options.ts';

export function announce({ store, shortfall }: StartedStore, json: boolean): void {
  if (shortfall) say(`\n${shortfall}\n\nThen delete this store and start again: ${purgeCommand(store.name)}`);
  if (json) return console.log(JSON.stringify(store));
  console.log(`
  WooNooW    ${store.url}/wp-admin/admin.php?page=woonoow
  User       ${store.user}
  Password   ${store.password}

  Shop       ${store.url}/
  Runs       WordPress ${store.wordpress}, ${store.woocommerce ? `WooCommerce ${store.woocommerce}` : 'no WooCommerce (read-only)'}
  Mail       ${store.mailbox}
  PHP log    ${store.log}
`);
}
