import { ApiError, errorMessage } from '@sdk/client';
import { useEffect, useRef } from 'react';
import {
  get,
  useFormState,
  type FieldError,
  type FieldPath,
  type FieldValues,
  type UseFormReturn,
} from 'react-hook-form';

/** The message of a field, or of a list as a whole. */
export function useFieldError(name: string): string | undefined {
  const error = get(useFormState().errors, name) as FieldError | undefined;
  return error?.message ?? error?.root?.message;
}

/**
 * Puts a refused save on the form. `place` names the field that shows the server's path; a message without one, and
 * any other failure, becomes `errors.root.save`, which the `SaveBar` shows.
 */
export function showFailure<Values extends FieldValues>(
  form: Pick<UseFormReturn<Values>, 'setError'>,
  error: unknown,
  place: (path: string) => string | undefined,
): void {
  const fields = Object.entries(error instanceof ApiError ? error.fields : {});
  const unplaced = fields.length ? [] : [errorMessage(error)];
  for (const [path, message] of fields) {
    const name = place(path);
    if (name) form.setError(name as FieldPath<Values>, { type: 'server', message });
    else unplaced.push(message);
  }
  if (unplaced.length) form.setError('root.save', { type: 'server', message: unplaced.join(' ') });
}

/**
 * After each try to save, focuses the first fault as the page reads; react-hook-form would go by the order in which
 * fields appeared. Mark a group with `data-invalid` where no single control is at fault. Returns the form's ref.
 */
export function useFocusFirstError(submitCount: number) {
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    const first = submitCount ? form.current?.querySelector<HTMLElement>('[aria-invalid=true], [data-invalid]') : null;
    const control = first?.querySelector<HTMLElement>('input, select, button') ?? first;
    control?.focus({ preventScroll: true });
    control?.scrollIntoView({ block: 'center' });
  }, [submitCount]);
  return form;
}
