import { useMemo, useSyncExternalStore } from 'react';

export function useMediaQuery(query: string): boolean {
  const media = useMemo(() => {
    const list = matchMedia(query);
    const subscribe = (notify: () => void) => {
      list.addEventListener('change', notify);
      return () => list.removeEventListener('change', notify);
    };
    return { subscribe, read: () => list.matches };
  }, [query]);
  return useSyncExternalStore(media.subscribe, media.read);
}

export const useIsPhone = (): boolean => !useMediaQuery('(min-width: 40rem)');
