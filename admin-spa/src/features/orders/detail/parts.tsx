import { cn, CopyButton } from '@/ui';
import type { LineQuantity } from '@sdk/generated/api';
import { __, formatNumber, sprintf } from '@sdk/i18n';
import { ArrowUpRight, Package } from 'lucide-react';
import type { ReactNode } from 'react';

export function Thumbnail({ src, className }: { src: string | null; className?: string }) {
  const box = cn('size-10 shrink-0 rounded-lg border bg-subtle', className);
  if (src) return <img src={src} alt="" loading="lazy" className={cn(box, 'object-cover')} />;
  return (
    <span aria-hidden className={cn(box, 'grid place-items-center text-muted-foreground')}>
      <Package className="size-4" />
    </span>
  );
}

export function OutsideLink({ href, children }: { href: string; children: ReactNode }) {
  return (
    <a href={href} target="_blank" rel="noreferrer" className="ui-link">
      {children}
      <ArrowUpRight aria-hidden className="ms-0.5 inline size-3.5 rtl:-scale-x-100" />
    </a>
  );
}

interface CopyableProps {
  /** Completes the button's name: "Copy …". */
  name: string;
  text: string;
  className?: string;
  children?: ReactNode;
}

export function Copyable({ name, text, className, children }: CopyableProps) {
  /* translators: %s: what is copied, such as "Transaction ID". */
  const label = sprintf(__('Copy %s', 'woonoow'), name);
  return (
    <div className={cn('flex items-center gap-1', className)}>
      <div className="min-w-0 wrap-anywhere">{children ?? <bdi>{text}</bdi>}</div>
      <CopyButton text={text} label={label} className="sm:-my-1" />
    </div>
  );
}

/** Fee and shipping lines have no quantity. */
export function LineList({ lines }: { lines: LineQuantity[] }) {
  return (
    <ul className="wrap-anywhere text-muted-foreground">
      {lines.map(({ id, name, qty }) => (
        <li key={id}>
          {qty > 0 && `${formatNumber(qty)} × `}
          <bdi>{name}</bdi>
        </li>
      ))}
    </ul>
  );
}

export function Phone({ number }: { number: string }) {
  return (
    <a dir="ltr" href={`tel:${number.replace(/[^\d+]/g, '')}`} className="ui-link">
      {number}
    </a>
  );
}
