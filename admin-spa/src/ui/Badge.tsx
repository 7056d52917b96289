import type { ComponentProps } from 'react';
import { cn } from './cn';

export const TONES = {
  neutral: 'bg-accent text-muted-foreground',
  info: 'bg-info-soft text-info',
  success: 'bg-success-soft text-success',
  warning: 'bg-warning-soft text-warning',
  danger: 'bg-danger-soft text-danger',
  primary: 'bg-primary-soft text-link',
};

export type Tone = keyof typeof TONES;

export function Badge({
  tone = 'neutral',
  dot,
  className,
  children,
  ...props
}: ComponentProps<'span'> & { tone?: Tone; dot?: boolean }) {
  return (
    <span
      {...props}
      className={cn(
        'inline-flex h-5 max-w-full shrink-0 items-center gap-1.5 rounded-md px-1.5 align-middle text-xs font-medium whitespace-nowrap [&>svg]:size-3',
        TONES[tone],
        className,
      )}
    >
      {dot && <span aria-hidden className="size-1.5 shrink-0 rounded-full bg-current" />}
      {children}
    </span>
  );
}

export function Kbd({ className, ...props }: ComponentProps<'kbd'>) {
  return (
    <kbd
      dir="ltr"
      {...props}
      className={cn(
        'inline-flex h-5 min-w-5 items-center justify-center rounded-sm border bg-card px-1 font-sans text-[11px] font-medium text-muted-foreground',
        className,
      )}
    />
  );
}
