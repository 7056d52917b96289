import { can } from '@sdk/boot';
import { createContext, use } from 'react';
import type { Loaded } from './api';
import type { Definition, Target } from './types';

export type Shown = Loaded & { definition: Definition; address: Partial<Record<string, string>> };

export const ShownContext = createContext<Shown | undefined>(undefined);

export function useShown(): Shown {
  const shown = use(ShownContext);
  if (!shown) throw new Error('This belongs inside a report.');
  return shown;
}

/** A target's address. Sample data has nothing behind it, and some users may see figures but not orders. */
export function addressOf({ report, query, isSample }: Loaded, target: Target | undefined): string | undefined {
  if (!target || isSample) return undefined;
  if ('href' in target) return target.href;
  if ('path' in target) return target.path;
  if (!can('edit_shop_orders')) return undefined;

  const filter = {
    status: query.status ?? report.counted_statuses.join(','),
    date_start: report.period.date_start,
    date_end: report.period.date_end,
    currency: report.currencies.length > 1 ? report.currency : undefined,
    payment_method: query.payment_method,
    ...target.orders,
  };
  const set = Object.entries(filter).filter(([, value]) => value !== undefined);
  return `/orders?${new URLSearchParams(set.map(([name, value]) => [name, String(value)]))}`;
}
