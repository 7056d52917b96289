import { useEffect, useEffectEvent } from 'react';
import { useAppearance } from './appearance';

const isApple = () => /Mac|iPhone|iPad/.test(navigator.userAgent);
const TYPING =
  'textarea, select, [contenteditable]:not([contenteditable=false]), input:not([type=checkbox], [type=radio], [type=button])';
const LAYER = '#woonoow-admin-app :is([role=dialog], [role=alertdialog], [role=menu], [role=listbox])';

/** `mod+shift+f` as this keyboard shows it. */
export function shortcutLabel(keys: string): string {
  const names: Record<string, string> = isApple() ? { mod: '⌘', shift: '⇧' } : { mod: 'Ctrl' };
  return keys
    .split('+')
    .map((key) => names[key] ?? key.charAt(0).toUpperCase() + key.slice(1))
    .join(isApple() ? '' : '+');
}

function matches(keys: string, event: KeyboardEvent): boolean {
  const parts = keys.split('+');
  const key = parts.at(-1) ?? '';
  // A browser's autofill sends key events without a key.
  if (event.key?.toLowerCase() !== key || event.altKey) return false;
  if (parts.includes('mod') !== (event.ctrlKey || event.metaKey)) return false;
  // Whether `/` or `?` needs Shift depends on the keyboard.
  return !/^[a-z]/.test(key) || parts.includes('shift') === event.shiftKey;
}

function singleKeysSleep({ target, key }: KeyboardEvent): boolean {
  const within = (selector: string) => target instanceof Element && target.closest(selector) !== null;
  if (!useAppearance.getState().singleKeys || within(TYPING) || document.querySelector(LAYER)) return true;
  return key === 'Enter' && within('a, button, summary');
}

/**
 * Runs `handler` on a key such as `n`, `enter` or `mod+s`, where `mod` is Ctrl or Cmd. A key without `mod` sleeps
 * while the user types, while a dialog or menu is open, and when single keys are switched off.
 */
export function useShortcut(keys: string, handler: () => void, enabled = true): void {
  const run = useEffectEvent(handler);
  useEffect(() => {
    if (!enabled) return;
    const listener = (event: KeyboardEvent) => {
      if (event.defaultPrevented || event.isComposing || !matches(keys, event)) return;
      if (!keys.startsWith('mod+') && singleKeysSleep(event)) return;
      event.preventDefault();
      run();
    };
    window.addEventListener('keydown', listener);
    return () => window.removeEventListener('keydown', listener);
  }, [keys, enabled]);
}
