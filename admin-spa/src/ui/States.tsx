import { errorMessage } from '@sdk/client';
import { __ } from '@sdk/i18n';
import { CircleAlert, CircleCheck, Info, RotateCw, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { TONES } from './Badge';
import { Button } from './Button';
import { Card } from './Card';
import { cn } from './cn';

export function Skeleton({ className }: { className?: string }) {
  return <span aria-hidden className={cn('block h-4 animate-pulse rounded-md bg-accent', className)} />;
}

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  description?: ReactNode;
  /** What to do next. */
  children?: ReactNode;
  className?: string;
}

export function EmptyState({ icon: Icon, title, description, children, className }: EmptyStateProps) {
  return (
    <div className={cn('flex flex-col items-center px-6 py-16 text-center text-sm', className)}>
      <span className="mb-4 grid size-12 place-items-center rounded-xl border bg-subtle text-muted-foreground shadow-card">
        <Icon aria-hidden className="size-5" />
      </span>
      <h2 className="text-[15px] font-semibold">{title}</h2>
      {description && <p className="mt-1 max-w-sm wrap-anywhere text-muted-foreground">{description}</p>}
      {children && <div className="mt-5 flex flex-wrap justify-center gap-2">{children}</div>}
    </div>
  );
}

interface ErrorCardProps {
  title?: string;
  error: unknown;
  onRetry: () => void;
  className?: string;
  /** More ways out, beside Retry. */
  children?: ReactNode;
}

export function ErrorCard({
  title = __('This could not be loaded', 'woonoow'),
  error,
  onRetry,
  className,
  children,
}: ErrorCardProps) {
  return (
    <Card flush role="alert" className={className}>
      <EmptyState icon={CircleAlert} title={title} description={errorMessage(error)} className="py-12">
        <Button onClick={() => onRetry()}>
          <RotateCw aria-hidden />
          {__('Retry', 'woonoow')}
        </Button>
        {children}
      </EmptyState>
    </Card>
  );
}

const BANNER_ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, danger: CircleAlert };

interface BannerProps {
  tone?: keyof typeof BANNER_ICONS;
  title?: ReactNode;
  actions?: ReactNode;
  className?: string;
  children?: ReactNode;
}

export function Banner({ tone = 'info', title, actions, className, children }: BannerProps) {
  const Icon = BANNER_ICONS[tone];
  return (
    <div
      role={tone === 'danger' ? 'alert' : 'status'}
      className={cn(
        'flex flex-wrap items-center gap-x-4 gap-y-2 rounded-xl px-3.5 py-2.5 text-sm',
        TONES[tone],
        className,
      )}
    >
      <div className="flex min-w-0 flex-1 basis-64 gap-2.5">
        <Icon aria-hidden className="mt-0.5 size-4 shrink-0" />
        <div className="min-w-0 flex-1">
          {title && <p className="font-semibold">{title}</p>}
          {children}
        </div>
      </div>
      {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
    </div>
  );
}

export function Progress({
  value,
  max = 1,
  label,
  className,
}: {
  value: number;
  max?: number;
  label: string;
  className?: string;
}) {
  const percent = max > 0 ? Math.round(Math.min(1, value / max) * 100) : 0;
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={percent}
      className={cn('h-1.5 overflow-hidden rounded-full bg-foreground/10', className)}
    >
      <div className="h-full rounded-full bg-primary transition-[width]" style={{ width: `${percent}%` }} />
    </div>
  );
}
