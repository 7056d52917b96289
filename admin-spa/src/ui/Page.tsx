import { site } from '@sdk/boot';
import { ArrowLeft } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { Link } from 'react-router-dom';
import { IconButton } from './Button';
import { cn } from './cn';

const WIDTHS = { narrow: 'max-w-3xl', default: 'max-w-6xl', wide: 'max-w-[100rem]', full: 'max-w-none' };

interface PageProps {
  title: string;
  /** Badges beside the title. */
  badges?: ReactNode;
  subtitle?: ReactNode;
  /** The parent screen. */
  back?: { to: string; label: string };
  actions?: ReactNode;
  width?: keyof typeof WIDTHS;
  children: ReactNode;
}

function markScrolled(toolbar: HTMLElement | null) {
  const mark = () => toolbar?.toggleAttribute('data-scrolled', scrollY > 0);
  window.addEventListener('scroll', mark, { passive: true });
  return () => window.removeEventListener('scroll', mark);
}

/** A screen: a toolbar that stays while the content scrolls. Stick anything else at `top-(--wnw-below-toolbar)`. */
export function Page({ title, badges, subtitle, back, actions, width = 'default', children }: PageProps) {
  useEffect(() => {
    document.title = `${title} ‹ ${site().siteTitle}`;
  }, [title]);
  const column = cn('mx-auto w-full px-3 sm:px-6', WIDTHS[width]);

  return (
    <div className="[--wnw-below-toolbar:calc(var(--wnw-sticky)+4rem)]">
      <div
        ref={markScrolled}
        className="top-(--wnw-sticky) data-scrolled:shadow-[0_1px_var(--border)] z-20 bg-background print:hidden [@media(min-height:30rem)]:sticky"
      >
        <div className={cn(column, 'flex min-h-16 flex-wrap items-center gap-x-3 gap-y-2 py-2')}>
          <div className="flex min-w-0 flex-auto items-center gap-1.5">
            {back && (
              <IconButton asChild label={back.label} className="-ms-2">
                <Link to={back.to}>
                  <ArrowLeft aria-hidden className="rtl:rotate-180" />
                </Link>
              </IconButton>
            )}
            <div className="min-w-0">
              <div className="flex flex-wrap items-center gap-x-2">
                <h1 className="truncate text-xl font-semibold tracking-tight">{title}</h1>
                {badges}
              </div>
              {subtitle && <div className="text-xs text-muted-foreground">{subtitle}</div>}
            </div>
          </div>
          {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
        </div>
      </div>
      <div className={cn(column, 'pb-10 print:p-0')}>{children}</div>
    </div>
  );
}
