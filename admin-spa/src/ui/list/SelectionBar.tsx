import { __, _n, formatNumber, sprintf } from '@sdk/i18n';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../Button';
import { useShortcut } from '../shortcuts';
import type { Selection } from './useSelection';

export const selectedCount = ({ isAll, ids }: Selection, total: number): number => (isAll ? total : ids.length);

/** Floats over the foot of a list while something is selected. `total` is the number of rows that match. */
export function SelectionBar({
  selection,
  total,
  children,
}: {
  selection: Selection;
  total: number;
  children: ReactNode;
}) {
  const count = selectedCount(selection, total);
  useShortcut('escape', selection.clear, count > 0);
  if (count === 0) return null;

  return (
    <div className="pointer-events-none sticky bottom-3 z-20 mt-3 flex justify-center">
      <div
        role="group"
        aria-label={__('Bulk actions', 'woonoow')}
        className="pointer-events-auto flex animate-enter flex-wrap items-center gap-x-3 gap-y-1 rounded-xl border border-input bg-popover p-2 text-sm shadow-popover max-sm:w-full"
      >
        <div className="flex items-center gap-1">
          <IconButton size="icon-sm" label={__('Clear selection', 'woonoow')} onClick={selection.clear}>
            <X aria-hidden />
          </IconButton>
          <span role="status" className="font-medium tabular-nums">
            {/* translators: %s: a number of rows. */}
            {sprintf(_n('%s selected', '%s selected', count, 'woonoow'), formatNumber(count))}
          </span>
          {selection.wholePage && count < total && (
            <Button variant="link" size="sm" onClick={selection.selectAll}>
              {/* translators: %s: the number of rows that match the filters. */}
              {sprintf(__('Select all %s', 'woonoow'), formatNumber(total))}
            </Button>
          )}
        </div>
        <div className="flex flex-wrap gap-1.5 max-sm:w-full max-sm:*:grow">{children}</div>
      </div>
    </div>
  );
}
