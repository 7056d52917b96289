import { __, sprintf } from '@sdk/i18n';

/* translators: %s: an order number. */
export const orderTitle = ({ number }: { number: string }): string => sprintf(__('Order #%s', 'woonoow'), number);
