import { cn, DropdownMenu, IconButton, Kbd, MenuRadioGroup, shortcutLabel, useAppearance } from '@/ui';
import { site } from '@sdk/boot';
import { __ } from '@sdk/i18n';
import { Keyboard, Maximize2, Minimize2, Monitor, Moon, Search, Sun } from 'lucide-react';
import { toggleFullscreen } from './useAppearanceEffects';
import { useConnection } from './useConnection';

const THEMES = [
  { value: 'light', label: __('Light', 'woonoow'), icon: <Sun aria-hidden /> },
  { value: 'dark', label: __('Dark', 'woonoow'), icon: <Moon aria-hidden /> },
  { value: 'system', label: __('System', 'woonoow'), icon: <Monitor aria-hidden /> },
] as const;

function Connection() {
  const online = useConnection();
  return (
    <span
      role="status"
      className={cn(
        'relative flex shrink-0 items-center gap-1.5 px-2 text-xs',
        online ? 'text-muted-foreground' : 'font-medium text-danger',
      )}
    >
      <span aria-hidden className={cn('size-1.5 rounded-full', online ? 'bg-emerald-500' : 'bg-danger')} />
      <span className={cn(online && 'max-lg:sr-only')}>
        {online ? __('Online', 'woonoow') : __('Offline', 'woonoow')}
      </span>
    </span>
  );
}

export function AppBar({ onSearch, onHelp }: { onSearch: () => void; onHelp: () => void }) {
  const { theme, fullscreen } = useAppearance();
  const { siteTitle, siteUrl, version } = site();

  return (
    <div className="flex h-13 items-center ps-3 pe-1 sm:gap-4 sm:ps-6 sm:pe-4">
      <div className="flex min-w-0 flex-1 items-center gap-2">
        <a
          href={siteUrl}
          title={__('Visit the store', 'woonoow')}
          className="flex min-w-0 items-center gap-2 rounded-md font-semibold"
        >
          <span
            aria-hidden
            className="grid size-6 shrink-0 place-items-center rounded-md bg-primary text-xs text-primary-foreground uppercase"
          >
            {[...siteTitle][0]}
          </span>
          <span className="truncate">{siteTitle}</span>
        </a>
        <span className="shrink-0 text-xs text-muted-foreground max-lg:hidden">WooNooW {version}</span>
      </div>
      <button
        type="button"
        onClick={onSearch}
        aria-keyshortcuts="Control+K Meta+K"
        className="ui-ctrl relative flex w-11 shrink-0 items-center justify-center gap-2 rounded-lg text-sm text-muted-foreground hover:bg-accent sm:w-[min(26rem,28vw)] sm:justify-start sm:bg-muted sm:px-2.5"
      >
        <Search aria-hidden className="size-4" />
        <span className="max-sm:sr-only">{__('Search', 'woonoow')}</span>
        <Kbd aria-hidden className="ms-auto max-sm:hidden">
          {shortcutLabel('mod+k')}
        </Kbd>
      </button>
      <div className="flex items-center justify-end sm:flex-1">
        <Connection />
        <IconButton label={__('Keyboard shortcuts', 'woonoow')} shortcut="?" onClick={onHelp} className="max-sm:hidden">
          <Keyboard aria-hidden />
        </IconButton>
        <DropdownMenu
          trigger={
            <IconButton label={__('Theme', 'woonoow')}>
              <Sun aria-hidden className="dark:hidden" />
              <Moon aria-hidden className="not-dark:hidden" />
            </IconButton>
          }
        >
          <MenuRadioGroup value={theme} onChange={(next) => useAppearance.setState({ theme: next })} options={THEMES} />
        </DropdownMenu>
        <IconButton
          label={fullscreen ? __('Exit fullscreen', 'woonoow') : __('Fullscreen', 'woonoow')}
          shortcut="mod+shift+f"
          onClick={toggleFullscreen}
        >
          {fullscreen ? <Minimize2 aria-hidden /> : <Maximize2 aria-hidden />}
        </IconButton>
      </div>
    </div>
  );
}
