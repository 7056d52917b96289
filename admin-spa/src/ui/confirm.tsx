import { __ } from '@sdk/i18n';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { Button } from './Button';
import { Dialog } from './Dialog';

interface Question {
  title: string;
  description?: ReactNode;
  /** Name the action: "Move to trash", not "OK". */
  confirmLabel: string;
  cancelLabel?: string;
  danger?: boolean;
}

const usePending = create<{ pending?: Question & { resolve: (answer: boolean) => void } }>(() => ({}));

/** Asks the user, and resolves to their answer. */
export function confirm(question: Question): Promise<boolean> {
  usePending.getState().pending?.resolve(false);
  return new Promise((resolve) => usePending.setState({ pending: { ...question, resolve } }));
}

export function ConfirmHost() {
  const { pending } = usePending();
  if (!pending) return null;

  const answer = (value: boolean) => () => {
    usePending.setState({ pending: undefined });
    pending.resolve(value);
  };

  return (
    <Dialog
      role="alertdialog"
      size="sm"
      title={pending.title}
      description={pending.description}
      onClose={answer(false)}
      footer={
        <>
          <Button onClick={answer(false)}>{pending.cancelLabel ?? __('Cancel', 'woonoow')}</Button>
          <Button variant={pending.danger ? 'danger' : 'primary'} onClick={answer(true)}>
            {pending.confirmLabel}
          </Button>
        </>
      }
    />
  );
}
