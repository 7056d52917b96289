import { Popover as Primitive } from 'radix-ui';
import type { ComponentProps, ReactElement } from 'react';
import { cn } from './cn';
import { OutsideField } from './Field';
import { appRoot, floatingPanel } from './portal';

interface PopoverProps extends ComponentProps<typeof Primitive.Content> {
  trigger: ReactElement;
  /** Names the panel for screen readers. */
  label: string;
  open?: boolean;
  onOpenChange?: (open: boolean) => void;
}

export function Popover({ trigger, label, open, onOpenChange, className, children, ...props }: PopoverProps) {
  return (
    <Primitive.Root open={open} onOpenChange={onOpenChange}>
      <Primitive.Trigger asChild>{trigger}</Primitive.Trigger>
      <Primitive.Portal container={appRoot()}>
        <Primitive.Content
          aria-label={label}
          align="start"
          sideOffset={4}
          collisionPadding={8}
          {...props}
          className={cn(
            floatingPanel,
            'max-h-(--radix-popover-content-available-height) w-72 max-w-[calc(100vw-1rem)] overflow-y-auto p-3',
            className,
          )}
        >
          <OutsideField>{children}</OutsideField>
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
