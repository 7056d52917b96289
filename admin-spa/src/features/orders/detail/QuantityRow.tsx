import { Button, FieldError } from '@/ui';
import type { OrderItem } from '@sdk/generated/api';
import { __, formatNumber, sprintf } from '@sdk/i18n';
import { Minus, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Thumbnail } from './parts';

interface LineRowProps {
  picture: ReactNode;
  name: string;
  detail: ReactNode;
  error?: string;
  children: ReactNode;
}

/** A line of the order in a dialog, with its controls at the end. */
export function LineRow({ picture, name, detail, error, children }: LineRowProps) {
  return (
    <li className="flex flex-wrap items-center justify-end gap-x-3 gap-y-2 px-3 py-2.5">
      <div className="flex min-w-0 flex-1 basis-32 items-center gap-3">
        {picture}
        <div className="min-w-0 wrap-anywhere">
          <bdi className="font-medium">{name}</bdi>
          <div className="text-xs text-muted-foreground">{detail}</div>
        </div>
      </div>
      <div className="flex items-center gap-3">{children}</div>
      <FieldError className="basis-full justify-end">{error}</FieldError>
    </li>
  );
}

interface QuantityRowProps {
  item: OrderItem;
  max: number;
  /** As typed. */
  value: string;
  onChange: (value: string) => void;
  error?: string;
  children?: ReactNode;
}

export function QuantityRow({ item, max, value, onChange, error, children }: QuantityRowProps) {
  const qty = Number(value);
  const step = (by: number) => onChange(String(Math.min(max, Math.max(0, qty + by))));
  /* translators: %s: a number of units. */
  const limit = sprintf(__('up to %s', 'woonoow'), formatNumber(max));
  const detail = [...item.meta.map((fact) => fact.value), item.sku, limit].filter(Boolean).join(' · ');
  // The arrow keys do the same in the field, so the buttons are for pointers only.
  const button = { variant: 'ghost', tabIndex: -1, className: 'h-full w-11 rounded-[7px] px-0 sm:w-8' } as const;

  return (
    <LineRow picture={<Thumbnail src={item.image} />} name={item.name} detail={detail} error={error}>
      <div className="ui-ctrl flex rounded-lg border border-input bg-card shadow-card -outline-offset-1 outline-ring has-aria-invalid:border-danger has-[input:focus]:outline-2">
        <Button {...button} aria-label={__('One less', 'woonoow')} disabled={qty <= 0} onClick={() => step(-1)}>
          <Minus aria-hidden />
        </Button>
        <input
          type="number"
          inputMode="decimal"
          min={0}
          max={max}
          /* translators: %s: a product's name. */
          aria-label={sprintf(__('Quantity of %s', 'woonoow'), item.name)}
          aria-invalid={error ? true : undefined}
          value={value}
          onChange={(event) => onChange(event.target.value)}
          onFocus={(event) => event.target.select()}
          className="w-10 [appearance:textfield] text-center text-[16px] tabular-nums outline-none sm:text-sm [&::-webkit-inner-spin-button]:appearance-none"
        />
        <Button {...button} aria-label={__('One more', 'woonoow')} disabled={qty >= max} onClick={() => step(1)}>
          <Plus aria-hidden />
        </Button>
      </div>
      {children}
    </LineRow>
  );
}
