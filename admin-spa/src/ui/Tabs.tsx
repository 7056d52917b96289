import { formatNumber } from '@sdk/i18n';
import { Tabs as Primitive } from 'radix-ui';
import { useEffect, useId, useRef, type ReactNode } from 'react';
import { cn } from './cn';
import { revealInRow } from './revealInRow';

interface TabsProps<Value extends string> {
  label: string;
  value: Value;
  onChange: (value: Value) => void;
  tabs: readonly { value: Value; label: ReactNode; count?: number }[];
  /** Stands at the far end of the row of tabs. */
  actions?: ReactNode;
  /** For the row of tabs. */
  className?: string;
  /** The content of the current tab; it stays mounted when the tab changes. */
  children: ReactNode;
}

export function Tabs<Value extends string>({
  label,
  value,
  onChange,
  tabs,
  actions,
  className,
  children,
}: TabsProps<Value>) {
  const id = useId();
  const row = useRef<HTMLDivElement>(null);
  useEffect(() => revealInRow(row.current?.querySelector('[aria-selected=true]') ?? null), [value, tabs.length]);

  return (
    <Primitive.Root activationMode="manual" value={value} onValueChange={(next) => onChange(next as Value)}>
      <div className={cn('flex items-center gap-2', className)}>
        <Primitive.List ref={row} aria-label={label} className="ui-scroll-x flex min-w-0 flex-1 gap-0.5 lg:flex-wrap">
          {tabs.map((tab) => (
            <Primitive.Trigger
              key={tab.value}
              value={tab.value}
              id={`${id}-${tab.value}`}
              aria-controls={id}
              className="flex h-11 shrink-0 items-center gap-1.5 rounded-lg px-2.5 text-sm font-medium whitespace-nowrap text-muted-foreground -outline-offset-2 hover:bg-muted aria-selected:bg-accent aria-selected:text-foreground sm:h-8"
            >
              {tab.label}{' '}
              {tab.count !== undefined && (
                <span className="text-xs font-normal text-muted-foreground tabular-nums">
                  {formatNumber(tab.count)}
                </span>
              )}
            </Primitive.Trigger>
          ))}
        </Primitive.List>
        {actions}
      </div>
      {/* Not Radix's panel, which reads its style while mounting and so has the whole screen styled twice. */}
      <div role="tabpanel" id={id} aria-labelledby={`${id}-${value}`}>
        {children}
      </div>
    </Primitive.Root>
  );
}
