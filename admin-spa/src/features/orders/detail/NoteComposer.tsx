import { Button, Checkbox, Field, Textarea, toast, useUnsavedGuard } from '@/ui';
import { api, ApiError, newIdempotencyKey } from '@sdk/client';
import type { NoteInput, Order } from '@sdk/generated/api';
import { __ } from '@sdk/i18n';
import { useState, type SyntheticEvent } from 'react';
import { sortFaults } from './faults';
import { useOrderAction } from './useOrderAction';

export function NoteComposer({ order }: { order: Order }) {
  const [note, setNote] = useState('');
  const [toCustomer, setToCustomer] = useState(false);
  const [idempotencyKey, setKey] = useState(newIdempotencyKey);
  const isBlank = note.trim() === '';
  const isMailed = order.actions.mail_notes;
  useUnsavedGuard(!isBlank);

  const adding = useOrderAction(order.id, {
    send: (input: NoteInput) => api.post<Order>(`/orders/${order.id}/notes`, input, { idempotencyKey }),
    onSuccess(_order, input) {
      setNote('');
      setToCustomer(false);
      setKey(newIdempotencyKey());
      toast.success(
        input.customer_note && isMailed ? __('Note sent to the customer', 'woonoow') : __('Note added', 'woonoow'),
      );
    },
    // The key is spent on an earlier wording; without a new one this note could never be sent.
    onError: (error) => error instanceof ApiError && error.status === 409 && setKey(newIdempotencyKey()),
  });

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    if (!isBlank) adding.submit({ note, customer_note: toCustomer });
  }

  const forCustomer = isMailed
    ? __('It is emailed, and shown in their account.', 'woonoow')
    : __('It is shown in their account, but not emailed.', 'woonoow');

  return (
    <form onSubmit={submit} className="mb-5 grid grid-cols-1 gap-2.5">
      <Field hideLabel label={__('Note', 'woonoow')} error={sortFaults(adding.error, []).other}>
        <Textarea
          rows={2}
          dir={note ? 'auto' : undefined}
          placeholder={__('Write a note…', 'woonoow')}
          value={note}
          readOnly={adding.isPending}
          onChange={(event) => setNote(event.target.value)}
          onKeyDown={(event) => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && submit(event)}
          className="field-sizing-content max-h-64 min-h-16"
        />
      </Field>
      <div className="flex items-center justify-between gap-3">
        <Checkbox
          label={__('Show to the customer', 'woonoow')}
          hint={toCustomer ? forCustomer : __('Only staff can see this note.', 'woonoow')}
          checked={toCustomer}
          onChange={(event) => setToCustomer(event.target.checked)}
        />
        <Button type="submit" variant={isBlank ? 'secondary' : 'primary'} disabled={isBlank} loading={adding.isPending}>
          {toCustomer && isMailed ? __('Send note', 'woonoow') : __('Add note', 'woonoow')}
        </Button>
      </div>
    </form>
  );
}
