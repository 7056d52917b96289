import { __ } from '@sdk/i18n';
import { FunnelX, ListFilter } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { Button, IconButton } from '../Button';
import { cn } from '../cn';
import { useShortcut } from '../shortcuts';

interface FilterBarProps {
  search: ReactNode;
  /** The sort and column menus. */
  tools: ReactNode;
  isFiltered: boolean;
  onClear: () => void;
  /** The filter chips. */
  children: ReactNode;
}

/** On a phone the chips wait behind a button. `F` opens the first. */
export function FilterBar({ search, tools, isFiltered, onClear, children }: FilterBarProps) {
  const [expanded, setExpanded] = useState(isFiltered);
  const chips = useRef<HTMLDivElement>(null);

  useShortcut('f', () => {
    flushSync(() => setExpanded(true));
    chips.current?.querySelector<HTMLElement>('[data-filter]')?.click();
  });

  return (
    <div className="flex flex-wrap items-start gap-2 border-t p-2 sm:px-3 xl:flex-nowrap">
      <div className="min-w-0 flex-1 xl:w-72 xl:flex-none">{search}</div>
      <Button
        size="icon"
        aria-label={__('Filters', 'woonoow')}
        aria-expanded={expanded}
        onClick={() => setExpanded(!expanded)}
        className={cn('sm:hidden', isFiltered && 'border-primary/40 bg-primary-soft text-link')}
      >
        <ListFilter aria-hidden />
      </Button>
      <div
        ref={chips}
        role="group"
        aria-label={__('Filters', 'woonoow')}
        className={cn(
          'flex w-full min-w-0 flex-wrap items-center gap-1.5 max-xl:order-last xl:ps-1 xl:pt-1',
          !expanded && 'max-sm:hidden',
        )}
      >
        {children}
        {isFiltered && (
          <IconButton size="icon-sm" label={__('Clear filters', 'woonoow')} onClick={onClear}>
            <FunnelX aria-hidden />
          </IconButton>
        )}
      </div>
      <div className="flex gap-2">{tools}</div>
    </div>
  );
}
