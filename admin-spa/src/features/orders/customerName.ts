import type { Address, OrderSummary } from '@sdk/generated/api';
import { __ } from '@sdk/i18n';

const nameOn = (address: Address) => `${address.first_name} ${address.last_name}`.trim() || address.company;

export function customerName({ billing, shipping }: Pick<OrderSummary, 'billing' | 'shipping'>): string {
  return nameOn(billing) || nameOn(shipping) || billing.email || __('Guest', 'woonoow');
}
