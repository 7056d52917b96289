import type { OrderList } from '@sdk/generated/api';
import { __ } from '@sdk/i18n';

export const ALL = 'all';
const ONLY_WHEN_USED = ['checkout-draft', 'trash'];

export function statusTabs(
  list: OrderList | undefined,
  current: string,
): { value: string; label: string; count?: number }[] {
  const statuses = list?.statuses ?? [];
  const tabs = [
    { value: ALL, label: __('All', 'woonoow'), count: list?.all },
    ...statuses
      .filter(({ status, count }) => count > 0 || status === current || !ONLY_WHEN_USED.includes(status))
      .map(({ status, label, count }) => ({ value: status, label, count })),
  ];
  if (tabs.some(({ value }) => value === current)) return tabs;

  // A link may ask for several statuses at once.
  const labels = current.split(',').map((name) => statuses.find(({ status }) => status === name)?.label ?? name);
  return [...tabs, { value: current, label: list ? labels.join(', ') : '…', count: list?.total }];
}
