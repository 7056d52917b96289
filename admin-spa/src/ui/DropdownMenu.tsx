import { Check } from 'lucide-react';
import { DropdownMenu as Primitive } from 'radix-ui';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { cn } from './cn';
import { appRoot, floatingPanel, menuItem } from './portal';

const item = `${menuItem} data-disabled:cursor-default data-disabled:opacity-50 data-highlighted:bg-accent`;

export function DropdownMenu({
  trigger,
  className,
  ...props
}: ComponentProps<typeof Primitive.Content> & { trigger: ReactElement }) {
  return (
    <Primitive.Root modal={false}>
      <Primitive.Trigger asChild>{trigger}</Primitive.Trigger>
      <Primitive.Portal container={appRoot()}>
        <Primitive.Content
          align="end"
          sideOffset={4}
          collisionPadding={8}
          {...props}
          className={cn(
            floatingPanel,
            'max-h-(--radix-dropdown-menu-content-available-height) max-w-[calc(100vw-1rem)] min-w-44 overflow-y-auto p-1',
            className,
          )}
        />
      </Primitive.Portal>
    </Primitive.Root>
  );
}

/** Takes an icon and text as children, and `onSelect`; or `asChild` around a link. */
export function MenuItem({
  danger,
  className,
  ...props
}: ComponentProps<typeof Primitive.Item> & { danger?: boolean }) {
  return (
    <Primitive.Item
      {...props}
      className={cn(item, danger ? 'text-danger' : '[&>svg]:text-muted-foreground', className)}
    />
  );
}

function Tick() {
  return (
    <span className="ms-auto size-4 shrink-0">
      <Primitive.ItemIndicator>
        <Check aria-hidden className="size-4 text-link" />
      </Primitive.ItemIndicator>
    </span>
  );
}

/** The menu stays open, so several can be ticked. */
export function MenuCheckboxItem({ children, ...props }: ComponentProps<typeof Primitive.CheckboxItem>) {
  return (
    <Primitive.CheckboxItem onSelect={(event) => event.preventDefault()} {...props} className={item}>
      {children}
      <Tick />
    </Primitive.CheckboxItem>
  );
}

interface MenuRadioGroupProps<Value extends string> {
  value: Value;
  onChange: (value: Value) => void;
  options: readonly { value: Value; label: ReactNode; icon?: ReactNode }[];
}

export function MenuRadioGroup<Value extends string>({ value, onChange, options }: MenuRadioGroupProps<Value>) {
  return (
    <Primitive.RadioGroup value={value} onValueChange={(next) => onChange(next as Value)}>
      {options.map((option) => (
        <Primitive.RadioItem
          key={option.value}
          value={option.value}
          className={cn(item, '[&>svg]:text-muted-foreground')}
        >
          {option.icon}
          {option.label}
          <Tick />
        </Primitive.RadioItem>
      ))}
    </Primitive.RadioGroup>
  );
}

export function MenuLabel({ children }: { children: ReactNode }) {
  return (
    <Primitive.Label className="px-2 pt-1.5 pb-1 text-xs font-medium text-muted-foreground">{children}</Primitive.Label>
  );
}

export function MenuSeparator() {
  return <Primitive.Separator className="-mx-1 my-1 h-px bg-border" />;
}
