import { __ } from '@sdk/i18n';
import { useCallback, useEffect, useEffectEvent, useRef } from 'react';
import { useBlocker } from 'react-router-dom';
import { confirm } from './confirm';

/**
 * Asks before unsaved work is left; the router allows one on a screen. Call the returned function
 * just before navigating after a save, when `dirty` has not yet caught up.
 */
export function useUnsavedGuard(dirty: boolean): () => void {
  const released = useRef(false);
  const blocker = useBlocker(
    ({ currentLocation, nextLocation }) =>
      dirty && !released.current && currentLocation.pathname !== nextLocation.pathname,
  );
  const settle = useEffectEvent((leave: boolean) => (leave ? blocker.proceed?.() : blocker.reset?.()));

  useEffect(() => {
    if (blocker.state !== 'blocked') return;
    void confirm({
      title: __('Leave without saving?', 'woonoow'),
      description: __('Your changes on this page will be lost.', 'woonoow'),
      confirmLabel: __('Discard changes', 'woonoow'),
      cancelLabel: __('Keep editing', 'woonoow'),
      danger: true,
    }).then((leave) => settle(leave));
  }, [blocker.state]);

  useEffect(() => {
    if (!dirty) return;
    released.current = false;
    const warn = (event: BeforeUnloadEvent) => released.current || event.preventDefault();
    window.addEventListener('beforeunload', warn);
    return () => window.removeEventListener('beforeunload', warn);
  }, [dirty]);

  return useCallback(() => {
    released.current = true;
  }, []);
}
