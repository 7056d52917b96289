import { cn, FieldError, Input, Money, MoneyInput, Skeleton } from '@/ui';
import { inFull, SelectField } from '@/ui/form';
import { compare } from '@sdk/decimal';
import { __, sprintf } from '@sdk/i18n';
import { formatMoney } from '@sdk/money';
import { useId } from 'react';
import { useController } from 'react-hook-form';
import { Thumbnail } from '../../detail/parts';
import { useDraft } from '../context';
import { isAmount } from '../model/schema';
import { openAttributes, type Line, type OrderValues } from '../model/values';
import { RemoveButton } from '../RemoveButton';
import { RegularPrice, Stock } from './product';

/** Narrow: the product above its figures. Wide: one row. */
export const ROW =
  'grid grid-cols-[minmax(0,1.9fr)_minmax(0,1fr)_minmax(0,1fr)_auto] items-center gap-x-2 px-4 @xl:grid-cols-[minmax(0,1fr)_7rem_4.5rem_6rem_var(--remove,1.75rem)]';

export function ItemRow({ line, index, onRemove }: { line: Line; index: number; onRemove: () => void }) {
  const { pricing, currency, locked } = useDraft();
  const errorId = useId();
  const { field: qty, fieldState: qtyState } = useController<OrderValues, `items.${number}.qty`>({
    name: `items.${index}.qty`,
  });
  const { field: price, fieldState: priceState } = useController<OrderValues, `items.${number}.price`>({
    name: `items.${index}.price`,
  });
  const { figures, errors: refused } = pricing.line(line.key);
  const errors = { qty: qtyState.error?.message ?? refused.qty, price: priceState.error?.message ?? refused.price };
  const fault = (message?: string) => (message ? { 'aria-invalid': true, 'aria-describedby': errorId } : {});

  // Another plugin may give this customer a price other than the catalogue's.
  const automatic = (line.product && !pricing.outdated && figures?.price) || line.usual_price || '';
  const isUsual = (amount: string) =>
    isAmount(amount) && line.usual_price !== null && compare(amount, line.usual_price) === 0;

  function tidyPrice() {
    if (price.value !== null)
      price.onChange(price.value === '' || isUsual(price.value) ? null : inFull(price.value, currency));
  }

  return (
    <li className={cn(ROW, 'gap-y-2 py-3')}>
      <div className="col-span-3 flex min-w-0 items-center gap-3 @xl:col-span-1">
        <Thumbnail src={line.image} />
        <div className="min-w-0">
          <p className="font-medium wrap-anywhere">{line.name}</p>
          <p className="flex flex-wrap items-center gap-x-2 text-xs wrap-anywhere text-muted-foreground">
            {line.sku && <bdi>{line.sku}</bdi>}
            {line.meta.map(({ label, value }, at) => (
              <span key={at}>{`${label}: ${value}`}</span>
            ))}
            {line.product && <Stock product={line.product} />}
            {line.product && <RegularPrice product={line.product} />}
            {price.value && line.usual_price !== null && !isUsual(price.value) && (
              <button type="button" className="ui-link min-h-6" onClick={() => price.onChange(null)}>
                {/* translators: %s: a price. */}
                {sprintf(__('Reset to %s', 'woonoow'), formatMoney(line.usual_price, currency))}
              </button>
            )}
          </p>
        </div>
      </div>
      {locked ? (
        <>
          <Money amount={automatic} currency={currency} className="col-start-1 @xl:col-start-auto @xl:text-end" />
          <span className="tabular-nums @xl:text-end">× {line.qty}</span>
        </>
      ) : (
        <>
          <MoneyInput
            /* translators: %s: a product's name. */
            aria-label={sprintf(__('Price of %s', 'woonoow'), line.name)}
            {...fault(errors.price)}
            className="col-start-1 text-end @xl:col-start-auto"
            currency={currency}
            value={price.value ?? automatic}
            onChange={price.onChange}
            onFocus={(event) => event.target.select()}
            onBlur={tidyPrice}
          />
          <Input
            /* translators: %s: a product's name. */
            aria-label={sprintf(__('Quantity of %s', 'woonoow'), line.name)}
            {...fault(errors.qty)}
            type="number"
            inputMode="numeric"
            min={1}
            className="pe-1 tabular-nums"
            {...qty}
            onFocus={(event) => event.target.select()}
          />
        </>
      )}
      <div
        className={cn(
          'col-span-2 flex justify-end font-medium @xl:col-span-1',
          pricing.outdated && 'text-muted-foreground',
        )}
      >
        {figures ? (
          <Money amount={figures.subtotal} currency={currency} />
        ) : pricing.outdated ? (
          <Skeleton className="w-12" />
        ) : (
          '—'
        )}
      </div>
      {!locked && (
        <RemoveButton
          name={line.name}
          className="col-start-4 row-start-1 -me-2 @xl:col-start-5 @xl:me-0"
          onClick={onRemove}
        />
      )}
      {openAttributes(line).length > 0 && (
        <div className="col-span-full grid grid-cols-2 gap-2 @xl:grid-cols-3 @xl:ps-13">
          {openAttributes(line).map(({ key, label, options }, at) => (
            <SelectField
              key={key}
              required
              name={`items.${index}.attributes.${at}`}
              label={label}
              options={options}
              placeholder={__('Choose…', 'woonoow')}
            />
          ))}
        </div>
      )}
      <FieldError id={errorId} className="col-span-full @xl:ps-13">
        {[errors.price, errors.qty].filter(Boolean).join(' ')}
      </FieldError>
    </li>
  );
}
