import { Tooltip as Primitive } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { appRoot } from './portal';
import { shortcutLabel } from './shortcuts';

interface TooltipProps {
  content: ReactNode;
  shortcut?: string;
  side?: 'top' | 'right' | 'bottom' | 'left';
  children: ReactElement;
}

export function Tooltip({ content, shortcut, side = 'bottom', children }: TooltipProps) {
  return (
    <Primitive.Root>
      <Primitive.Trigger
        asChild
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
