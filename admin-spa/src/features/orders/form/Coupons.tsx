import { Button, cn, Field, FieldError, Input, Money } from '@/ui';
import { useFieldError } from '@/ui/form';
import { isZero, negate } from '@sdk/decimal';
import { __ } from '@sdk/i18n';
import { Tag } from 'lucide-react';
import { useRef, useState } from 'react';
import { useDraft } from './context';
import { RemoveButton } from './RemoveButton';

const sameCode = (one: string, other: string) => one.toLowerCase() === other.toLowerCase();

function Coupon({ code, index, onRemove }: { code: string; index: number; onRemove: () => void }) {
  const { pricing, currency, locked } = useDraft();
  const error = useFieldError(`coupons.${index}`) ?? pricing.couponError(code);
  const discount = pricing.figures?.coupons.find((coupon) => sameCode(coupon.code, code))?.discount;
  return (
    <li data-invalid={error ? '' : undefined}>
      <div
        className={cn(
          'flex min-h-8 items-center gap-2 rounded-lg px-2.5',
          error ? 'bg-danger-soft text-danger' : 'bg-muted',
        )}
      >
        <Tag aria-hidden className="size-3.5 shrink-0" />
        <bdi className="me-auto truncate font-medium">{code}</bdi>
        {discount && !isZero(discount) && <Money amount={negate(discount)} currency={currency} />}
        {!locked && <RemoveButton name={code} className="-me-2" onClick={onRemove} />}
      </div>
      <FieldError className="mt-1">{error}</FieldError>
    </li>
  );
}

export function Coupons() {
  const { form, values, locked } = useDraft();
  const { coupons } = values;
  const [text, setText] = useState('');
  const [repeated, setRepeated] = useState(false);
  const button = useRef<HTMLButtonElement>(null);

  function change(codes: string[]) {
    form.setValue('coupons', codes);
    form.clearErrors('coupons');
  }

  function apply() {
    const code = text.trim();
    if (coupons.some((other) => sameCode(other, code))) return setRepeated(true);
    if (code) change([...coupons, code]);
    setText('');
  }

  function remove(code: string) {
    change(coupons.filter((other) => other !== code));
    setRepeated(false);
    button.current?.focus();
  }

  return (
    <div className="mb-3 grid grid-cols-1 gap-2 empty:hidden">
      {!locked && (
        <div className="flex gap-2">
          <Field
            hideLabel
            label={__('Coupon code', 'woonoow')}
            error={repeated ? __('This coupon is on the order already.', 'woonoow') : undefined}
            className="flex-1"
          >
            <Input
              autoComplete="off"
              autoCapitalize="none"
              placeholder={__('Coupon code', 'woonoow')}
              value={text}
              onChange={(event) => {
                setText(event.target.value);
                setRepeated(false);
              }}
              onKeyDown={(event) => event.key === 'Enter' && !event.nativeEvent.isComposing && apply()}
              // A code that is typed and left would otherwise be missing from the order.
              onBlur={() => document.hasFocus() && apply()}
            />
          </Field>
          <Button ref={button} onClick={apply}>
            {__('Apply', 'woonoow')}
          </Button>
        </div>
      )}
      {coupons.length > 0 && (
        <ul aria-label={__('Coupons', 'woonoow')} className="grid grid-cols-1 gap-1.5">
          {coupons.map((code, index) => (
            <Coupon key={code} code={code} index={index} onRemove={() => remove(code)} />
          ))}
        </ul>
      )}
    </div>
  );
}
