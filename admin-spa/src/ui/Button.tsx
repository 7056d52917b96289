import { cva, type VariantProps } from 'class-variance-authority';
import { Slot } from 'radix-ui';
import type { ComponentProps } from 'react';
import { cn } from './cn';
import { Spinner } from './Spinner';
import { Tooltip } from './Tooltip';

const styles = cva(
  'inline-flex shrink-0 items-center justify-center gap-1.5 rounded-lg text-sm font-medium whitespace-nowrap select-none disabled:opacity-50 [&_svg]:size-4 [&_svg]:shrink-0',
  {
    variants: {
      variant: {
        primary: 'bg-primary text-primary-foreground shadow-xs not-disabled:hover:brightness-95',
        secondary: 'border border-input bg-card text-foreground shadow-card not-disabled:hover:bg-muted',
        ghost: 'text-muted-foreground not-disabled:hover:bg-accent not-disabled:hover:text-foreground',
        danger: 'bg-destructive text-white shadow-xs not-disabled:hover:brightness-95',
        link: 'text-link underline-offset-2 not-disabled:hover:underline',
      },
      size: {
        md: 'ui-ctrl px-3',
        sm: 'h-11 px-2.5 sm:h-7',
        icon: 'ui-ctrl w-(--ctrl)',
        'icon-sm': 'size-11 sm:size-7',
      },
    },
    defaultVariants: { variant: 'secondary', size: 'md' },
  },
);

export interface ButtonProps extends ComponentProps<'button'>, VariantProps<typeof styles> {
  /** Styles the one child, such as a `Link`, as a button. */
  asChild?: boolean;
  /** Shows a spinner and ignores clicks, without dropping the keyboard's focus as `disabled` would. */
  loading?: boolean;
}

export function Button({ asChild, loading, variant, size, className, children, onClick, ...props }: ButtonProps) {
  const shared = { ...props, className: cn(styles({ variant, size }), loading && 'cursor-progress', className) };
  if (asChild) {
    return (
      <Slot.Root {...shared} onClick={onClick}>
        {children}
      </Slot.Root>
    );
  }
  return (
    <button
      type="button"
      aria-disabled={loading || undefined}
      {...shared}
      onClick={loading ? (event) => event.preventDefault() : onClick}
    >
      {loading && <Spinner />}
      {children}
    </button>
  );
}

/** A button that shows only an icon; `label` names it and is its tooltip. */
export function IconButton({ label, shortcut, ...props }: ButtonProps & { label: string; shortcut?: string }) {
  return (
    <Tooltip content={label} shortcut={shortcut}>
      <Button variant="ghost" size="icon" aria-label={label} {...props} />
    </Tooltip>
  );
}
