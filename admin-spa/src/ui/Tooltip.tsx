import { Tooltip as Primitive } from 'radix-ui';
import { useState, type ReactElement, type ReactNode } from 'react';
import { appRoot } from './portal';
import { shortcutLabel } from './shortcuts';

interface TooltipProps {
  content: ReactNode;
  shortcut?: string;
  side?: 'top' | 'right' | 'bottom' | 'left';
  /** For a trigger that does nothing else, so that a tap shows the tooltip too. */
  openOnClick?: boolean;
  children: ReactElement;
}

export function Tooltip({ content, shortcut, side = 'bottom', openOnClick, children }: TooltipProps) {
  const [open, setOpen] = useState(false);
  return (
    <Primitive.Root open={open} onOpenChange={setOpen}>
      <Primitive.Trigger
        asChild
        onClick={(event) => {
          if (!openOnClick) return;
          event.preventDefault();
          setOpen(true);
        }}
        // Focus that a menu or dialog hands over should not raise a tooltip, which would swallow the next Escape.
        onFocus={(event) => {
          const fromLayer = !event.relatedTarget || !event.currentTarget.matches(':focus-visible');
          if (fromLayer || event.currentTarget.closest('[role=dialog]')) event.preventDefault();
        }}
      >
        {children}
      </Primitive.Trigger>
      <Primitive.Portal container={appRoot()}>
        <Primitive.Content
          side={side}
          sideOffset={6}
          collisionPadding={8}
          className="z-[100020] max-w-72 rounded-md bg-foreground px-2 py-1 text-xs text-background"
        >
          {content}
          {shortcut && <span className="ms-2 opacity-75">{shortcutLabel(shortcut)}</span>}
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
