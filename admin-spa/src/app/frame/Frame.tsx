import { appRoot, useAppearance, useMediaQuery } from '@/ui';
import { isReadOnly } from '@sdk/boot';
import { useEffect, useRef, useState } from 'react';
import { Outlet, ScrollRestoration, useLocation, useMatches, useNavigation } from 'react-router-dom';
import { Palette } from '../palette/Palette';
import { NeedsWooCommerce } from '../screens';
import { AppBar } from './AppBar';
import { MenuTabs, Sidebar, Submenu } from './Menu';
import { Notices } from './Notices';
import { ShortcutHelp } from './ShortcutHelp';
import { useAppearanceEffects } from './useAppearanceEffects';
import { useFrameShortcuts } from './useFrameShortcuts';

/** Tells the page toolbar where to stick. */
function measureBars(bars: HTMLElement | null) {
  if (!bars) return;
  const observer = new ResizeObserver(() => {
    const height = getComputedStyle(bars).position === 'sticky' ? bars.offsetHeight : 0;
    // Setting it restyles the whole app, so the usual height is already in the style sheet.
    if (getComputedStyle(bars).getPropertyValue('--wnw-bars') !== `${height}px`) {
      appRoot().style.setProperty('--wnw-bars', `${height}px`);
    }
  });
  observer.observe(bars);
  return () => observer.disconnect();
}

/** The one guard for screens whose route has `handle: { needsWooCommerce: true }`. */
function Screen() {
  const needsWooCommerce = useMatches().some(
    ({ handle }) => (handle as { needsWooCommerce?: boolean } | undefined)?.needsWooCommerce,
  );
  const { pathname } = useLocation();
  const screen = useRef<HTMLDivElement>(null);
  const shown = useRef(pathname);

  // The link that led here is gone, so the keyboard would start again from the top of wp-admin.
  useEffect(() => {
    if (shown.current !== pathname && document.activeElement === document.body)
      screen.current?.focus({ preventScroll: true });
    shown.current = pathname;
  }, [pathname]);

  return (
    <div ref={screen} tabIndex={-1} className="outline-none">
      {needsWooCommerce && isReadOnly() ? <NeedsWooCommerce /> : <Outlet />}
    </div>
  );
}

export function Frame() {
  const [overlay, setOverlay] = useState<'palette' | 'help'>();
  const fullscreen = useAppearance((state) => state.fullscreen);
  const hasSidebar = useMediaQuery('(min-width: 64rem)') && fullscreen;
  const isNavigating = useNavigation().state !== 'idle';
  const onPalette = () => setOverlay(overlay === 'palette' ? undefined : 'palette');
  const onHelp = () => setOverlay('help');
  const onClose = () => setOverlay(undefined);

  useAppearanceEffects();
  useFrameShortcuts({ onPalette, onHelp });

  return (
    <div className="flex">
      {hasSidebar && <Sidebar />}
      <div className="min-w-0 flex-1">
        <div
          ref={measureBars}
          className="relative z-30 border-b bg-card print:hidden [@media(min-height:30rem)]:sticky [@media(min-height:30rem)]:top-(--wnw-top)"
        >
          <AppBar onSearch={onPalette} onHelp={onHelp} />
          {!hasSidebar && <MenuTabs />}
          <Submenu />
          <div
            aria-hidden
            className={`absolute start-0 -bottom-px h-0.5 bg-primary ${isNavigating ? 'w-4/5 transition-[width] delay-100 duration-2000' : 'w-0'}`}
          />
        </div>
        <Notices />
        <Screen />
      </div>
      {overlay === 'palette' && <Palette onClose={onClose} onHelp={onHelp} />}
      {overlay === 'help' && <ShortcutHelp onClose={onClose} />}
      <ScrollRestoration storageKey="woonoow:scroll" />
    </div>
  );
}
