import { appRoot, useAppearance, useMediaQuery } from '@/ui';
import { useLayoutEffect } from 'react';

/** Puts the chosen theme and fullscreen on the page. */
export function useAppearanceEffects(): void {
  const { theme, fullscreen } = useAppearance();
  const systemIsDark = useMediaQuery('(prefers-color-scheme: dark)');

  useLayoutEffect(() => {
    appRoot().setAttribute('data-theme', theme === 'system' ? (systemIsDark ? 'dark' : 'light') : theme);
    appRoot().toggleAttribute('data-fullscreen', fullscreen);
    document.documentElement.classList.toggle('woonoow-fullscreen', fullscreen);
  }, [theme, systemIsDark, fullscreen]);
}

export const toggleFullscreen = () => useAppearance.setState(({ fullscreen }) => ({ fullscreen: !fullscreen }));
