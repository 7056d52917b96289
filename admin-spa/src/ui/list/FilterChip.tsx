import { __, sprintf } from '@sdk/i18n';
import { Check, CirclePlus, X } from 'lucide-react';
import { useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { cn } from '../cn';
import type { Option } from '../Input';
import { Popover } from '../Popover';
import { menuItem } from '../portal';

interface FilterChipProps {
  label: string;
  /** What the filter is set to, in words; undefined while it is off. */
  value: string | undefined;
  onClear: () => void;
  className?: string;
  /** Left out for a filter that can only be removed. */
  children?: (close: () => void) => ReactNode;
}

export function FilterChip({ label, value, onClear, className, children }: FilterChipProps) {
  const [open, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const isSet = value !== undefined;
  const face = cn('flex h-full min-w-0 items-center gap-1.5 rounded-full ps-2.5', isSet ? 'pe-0.5' : 'pe-3');
  const text = (
    <>
      <span className="shrink-0">{label}</span> {isSet && <bdi className="max-w-52 truncate text-link">{value}</bdi>}
    </>
  );
  const trigger = (
    <button ref={button} type="button" data-filter className={face}>
      {!isSet && <CirclePlus aria-hidden className="size-3.5" />}
      {text}
    </button>
  );

  return (
    <div
      className={cn(
        'flex h-10 max-w-full items-center rounded-full border text-xs font-medium text-muted-foreground sm:h-7',
        isSet ? 'border-primary/30 bg-primary-soft' : 'border-dashed border-input hover:bg-muted',
      )}
    >
      {children ? (
        <Popover trigger={trigger} label={label} open={open} onOpenChange={setOpen} className={className}>
          {children(() => setOpen(false))}
        </Popover>
      ) : (
        <span className={face}>{text}</span>
      )}
      {isSet && (
        <button
          type="button"
          /* translators: %s: the name of a filter, such as Country. */
          aria-label={sprintf(__('Remove filter: %s', 'woonoow'), label)}
          className="grid aspect-square h-full shrink-0 place-items-center rounded-full hover:text-foreground"
          onClick={() => {
            onClear();
            button.current?.focus();
          }}
        >
          <X aria-hidden className="size-3.5" />
        </button>
      )}
    </div>
  );
}

function moveFocus(event: KeyboardEvent) {
  const { nextElementSibling, previousElementSibling } = event.currentTarget;
  const target = { ArrowDown: nextElementSibling, ArrowUp: previousElementSibling }[event.key];
  if (!(target instanceof HTMLElement)) return;
  event.preventDefault();
  target.focus();
}

/** The choices inside a filter's panel. */
export function FilterOptions({
  options,
  value,
  onChoose,
}: {
  options: readonly Option[];
  value: string | undefined;
  onChoose: (value: string) => void;
}) {
  return (
    <div className="max-h-80 overflow-y-auto p-1">
      {options.map((option) => (
        <button
          key={option.value}
          type="button"
          aria-pressed={option.value === value}
          className={cn(
            menuItem,
            'w-full scroll-my-1 justify-between text-start hover:bg-muted focus-visible:bg-accent',
          )}
          onClick={() => onChoose(option.value)}
          onKeyDown={moveFocus}
        >
          {option.label}
          {option.value === value && <Check aria-hidden className="text-link" />}
        </button>
      ))}
    </div>
  );
}
