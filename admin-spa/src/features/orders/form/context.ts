import type { Order } from '@sdk/generated/api';
import { createContext, use } from 'react';
import { useFormContext } from 'react-hook-form';
import type { OrderValues } from './model/values';
import type { Pricing } from './usePricing';

export interface Draft {
  /** None for a new order. */
  order?: Order;
  values: OrderValues;
  pricing: Pricing;
  /** Why items and charges cannot be changed. */
  locked?: string;
}

export const DraftContext = createContext<Draft | null>(null);

/** What every section of the form works with. */
export function useDraft() {
  const draft = use(DraftContext);
  const form = useFormContext<OrderValues>();
  if (!draft) throw new Error('A section of the order form is outside OrderForm.');
  return { ...draft, form, currency: draft.order?.currency };
}
