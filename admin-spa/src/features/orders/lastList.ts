import type { OrderFilter } from '@sdk/generated/api';

interface LastList {
  /** The list's route with its filters, sort and page: where Back leads. */
  to: string;
  /** The same filters for the API, which previous and next follow. */
  filter: OrderFilter;
}

const KEY = 'woonoow:last-order-list';

export function rememberList(list: LastList): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(list));
  } catch {
    // Without storage, Back leads to the plain list.
  }
}

/** The order list as this tab last showed it; it outlasts a reload. */
export function lastList(): LastList {
  const plain = { to: '/orders', filter: {} };
  try {
    return (JSON.parse(sessionStorage.getItem(KEY) ?? 'null') as LastList | null) ?? plain;
  } catch {
    return plain;
  }
}
