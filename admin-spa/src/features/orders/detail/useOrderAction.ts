import { toastError } from '@/ui';
import type { Order } from '@sdk/generated/api';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useRef } from 'react';
import { orderKeys, useOrderCache } from '../api';

interface OrderAction<Input, Result> {
  send: (input: Input) => Promise<Result>;
  onSuccess?: (order: Result, input: Input) => void;
  /** A toast, unless given. */
  onError?: (error: Error, input: Input) => void;
}

/** A write that answers with the order. Writes to one order take turns, so an older answer never replaces a newer. */
export function useOrderAction<Input = void, Result extends Order = Order>(
  id: number,
  { send, onSuccess, onError = toastError }: OrderAction<Input, Result>,
) {
  const client = useQueryClient();
  const cache = useOrderCache();
  const running = useRef(false);
  const mutation = useMutation({
    scope: { id: `order-${id}` },
    mutationFn: send,
    onSuccess(order, input) {
      cache.store(order);
      onSuccess?.(order, input);
    },
    onError(error, input) {
      // A refusal can leave a note, and a lost answer can hide a write that went through.
      void client.invalidateQueries({ queryKey: orderKeys.detail(id) });
      onError(error, input);
    },
    onSettled: () => void (running.current = false),
  });

  /** Ignores a second call that comes before the first is answered. */
  function submit(input: Input): void {
    if (running.current) return;
    running.current = true;
    mutation.mutate(input);
  }

  return { ...mutation, submit };
}
