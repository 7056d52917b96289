import { toast, useUnsavedGuard } from '@/ui';
import { showFailure, type MergeUnit } from '@/ui/form';
import { api, ApiError, newIdempotencyKey } from '@sdk/client';
import type { Order } from '@sdk/generated/api';
import { __, sprintf } from '@sdk/i18n';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { UseFormReturn } from 'react-hook-form';
import { useNavigate } from 'react-router-dom';
import { useOrderCache } from '../api';
import { useGateways } from './api';
import { createInput, fieldFor, updateInput } from './model/input';
import { mergeOrder, type OrderMerge } from './model/merge';
import type { Rules } from './model/schema';
import type { OrderValues } from './model/values';

/** How often a save follows an order that keeps changing before it gives up. */
const MAX_MERGES = 3;

interface Options {
  form: UseFormReturn<OrderValues, Rules>;
  dirty: boolean;
  /** The order that the form's changes are measured against; none for a new one. */
  order?: Order;
  onRebase: (order: Order) => void;
  beforeSave: () => Promise<void>;
}

export function useSaveOrder({ form, dirty, order, onRebase, beforeSave }: Options) {
  const navigate = useNavigate();
  const cache = useOrderCache();
  const gateways = useGateways().data?.items ?? [];
  const release = useUnsavedGuard(dirty);
  const [idempotencyKey] = useState(newIdempotencyKey);
  const [conflict, setConflict] = useState<OrderMerge>();
  const busy = useRef(false);
  const onScreen = useRef(false);
  useEffect(() => {
    onScreen.current = true;
    return () => void (onScreen.current = false);
  }, []);

  function finish(saved: Order, message: string, description?: string) {
    cache.store(saved);
    toast.success(sprintf(message, saved.number), { description });
    release();
    if (onScreen.current) void navigate(`/orders/${saved.id}`, { replace: true });
  }

  function adopt({ current, resolve }: OrderMerge, mine: MergeUnit<OrderValues>[]) {
    onRebase(current);
    form.reset(resolve(mine), { keepSubmitCount: true, keepIsSubmitted: true });
  }

  async function create() {
    const created = await api.post<Order>('/orders', createInput(form.getValues()), { idempotencyKey });
    /* translators: %s: an order number. */
    finish(created, __('Order #%s created', 'woonoow'));
  }

  async function update(base: Order, merges = 0): Promise<void> {
    const input = updateInput(form.getValues(), base);
    /* translators: %s: an order number. */
    if (Object.keys(input).length === 0) return finish(base, __('Nothing to change in order #%s', 'woonoow'));
    try {
      const saved = await api.patch<Order>(`/orders/${base.id}`, { ...input, version: base.version });
      const note = merges
        ? __('It had changed while you were editing. Those changes were kept.', 'woonoow')
        : undefined;
      /* translators: %s: an order number. */
      finish(saved, __('Order #%s saved', 'woonoow'), note);
    } catch (error) {
      if (!(error instanceof ApiError) || error.code !== 'order_changed' || merges === MAX_MERGES) throw error;
      const current = error.data.current as Order;
      cache.store(current);
      if (!current.actions.edit) throw new ApiError(uneditable(current), error.code, error.status);
      const merge = mergeOrder(form.getValues(), base, current, gateways);
      if (merge.conflicts.length) return setConflict(merge);
      adopt(merge, []);
      await update(current, merges + 1);
    }
  }

  async function save() {
    if (busy.current) return;
    busy.current = true;
    await form.handleSubmit(async () => {
      try {
        await beforeSave();
        await (order ? update(order) : create());
      } catch (error) {
        // The order may have been trashed or deleted, which the other screens do not know yet.
        if (error instanceof ApiError && [404, 409].includes(error.status)) void cache.invalidate();
        showFailure(form, error, (path) => fieldFor(path, form.getValues()));
      }
    })();
    busy.current = false;
  }

  // After a choice, the rules and the preview must first have the order that the form now rests on.
  const [choices, setChoices] = useState(0);
  const saveChoice = useEffectEvent(save);
  useEffect(() => {
    if (choices) void saveChoice();
  }, [choices]);

  return {
    save: () => void save(),
    conflict: conflict && {
      conflicts: conflict.conflicts,
      onClose: () => setConflict(undefined),
      onResolve(mine: MergeUnit<OrderValues>[]) {
        setConflict(undefined);
        adopt(conflict, mine);
        setChoices(choices + 1);
      },
    },
  };
}

export const uneditable = (order: Order): string =>
  order.status === 'trash'
    ? __('This order is in the trash. Restore it to edit it.', 'woonoow')
    : __('You are not allowed to edit this order.', 'woonoow');
