import { __ } from '@sdk/i18n';
import { useRef, type ReactNode } from 'react';
import { useFormState } from 'react-hook-form';
import { Link } from 'react-router-dom';
import { Button } from '../Button';
import { FieldError } from '../Field';
import { appRoot } from '../portal';
import { useShortcut } from '../shortcuts';
import { Tooltip } from '../Tooltip';

interface SaveBarProps {
  label: string;
  dirty: boolean;
  onSave: () => void;
  /** Where Cancel leads. */
  cancelTo: string;
  /** What is worth seeing at the moment of saving, such as a total. */
  children?: ReactNode;
}

/** Keeps toasts off the bar, and the focus from behind it: to a browser a field there is in view, so it would not scroll. */
function keepClear(bar: HTMLDivElement) {
  appRoot().style.setProperty('--wnw-bottom-bar', '4rem');
  const form = bar.closest('form');
  function onFocus({ target }: FocusEvent) {
    if (!(target instanceof HTMLElement) || bar.contains(target) || !target.matches(':focus-visible')) return;
    const covered = target.getBoundingClientRect().bottom - bar.getBoundingClientRect().top;
    if (covered > 0) scrollBy(0, covered + 32);
  }
  form?.addEventListener('focusin', onFocus);
  return () => {
    form?.removeEventListener('focusin', onFocus);
    appRoot().style.removeProperty('--wnw-bottom-bar');
  };
}

/**
 * Ends a form and stays in view. It says why a save failed.
 * The button is no submit button, so that Enter in a field of a long form does not save half of it.
 */
export function SaveBar({ label, dirty, onSave, cancelTo, children }: SaveBarProps) {
  const { errors, isSubmitting } = useFormState();
  const { root, ...fields } = errors;
  const problem = [root?.save?.message, Object.keys(fields).length > 0 && __('Check the marked fields.', 'woonoow')]
    .filter(Boolean)
    .join(' ');
  const button = useRef<HTMLButtonElement>(null);
  useShortcut('mod+s', () => {
    if (document.querySelector('[role=dialog][data-state], [role=alertdialog]')) return;
    // Some fields take in what was typed only when they lose the focus.
    button.current?.focus();
    button.current?.click();
  });

  return (
    <div
      ref={keepClear}
      className="bottom-0 z-20 -mx-3 mt-4 flex flex-wrap items-center gap-x-4 gap-y-2 border-y bg-popover px-3 py-2.5 text-sm shadow-popover sm:bottom-3 sm:mx-0 sm:rounded-xl sm:border sm:px-4 [@media(min-height:30rem)]:sticky"
    >
      {children}
      <FieldError className="min-w-0 max-sm:order-first max-sm:w-full sm:flex-1">{problem}</FieldError>
      {dirty && !problem && (
        <p className="flex items-center gap-1.5 text-muted-foreground max-sm:hidden">
          <span aria-hidden className="size-1.5 rounded-full bg-warning" />
          {__('Unsaved changes', 'woonoow')}
        </p>
      )}
      <div className="ms-auto flex gap-2">
        <Button asChild>
          <Link to={cancelTo}>{__('Cancel', 'woonoow')}</Link>
        </Button>
        <Tooltip content={label} shortcut="mod+s">
          <Button ref={button} variant="primary" loading={isSubmitting} onClick={onSave}>
            {label}
          </Button>
        </Tooltip>
      </div>
    </div>
  );
}
