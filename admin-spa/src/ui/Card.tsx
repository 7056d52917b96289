import { useId, type ComponentProps, type ReactNode } from 'react';
import { cn } from './cn';

interface CardProps extends Omit<ComponentProps<'section'>, 'title'> {
  /** Also names the card as a region. */
  title?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  footer?: ReactNode;
  /** Drops the body's padding, for tables and lists that run from edge to edge. */
  flush?: boolean;
}

export function Card({ title, description, actions, footer, flush, className, children, ...props }: CardProps) {
  const id = useId();
  return (
    <section
      aria-labelledby={title ? id : undefined}
      {...props}
      className={cn('min-w-0 rounded-xl border bg-card text-sm shadow-card', className)}
    >
      {title && (
        <header className="flex items-start justify-between gap-3 px-4 pt-3.5 pb-2.5">
          <div className="min-w-0">
            <h2 id={id} className="text-base font-semibold">
              {title}
            </h2>
            {description && <p className="text-muted-foreground">{description}</p>}
          </div>
          {actions && <div className="-my-3 flex shrink-0 items-center gap-1 sm:-my-1">{actions}</div>}
        </header>
      )}
      {flush ? children : <div className={cn('p-4', title && 'pt-0')}>{children}</div>}
      {footer && (
        <footer className="flex flex-wrap items-center justify-end gap-2 rounded-b-xl border-t bg-subtle px-4 py-3">
          {footer}
        </footer>
      )}
    </section>
  );
}
