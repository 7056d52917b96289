import { Card, FieldError, Money, RadioGroup, Skeleton } from '@/ui';
import { MoneyField, TextField, useFieldError } from '@/ui/form';
import { isZero, sum } from '@sdk/decimal';
import { __ } from '@sdk/i18n';
import { toMoneyInput } from '@sdk/money';
import { useDraft } from './context';
import { hasShipping } from './model/input';
import { SHIPPING } from './model/values';
import { chooseShipping } from './usePricing';

export function ShippingCard() {
  const { form, values, pricing, currency, locked } = useDraft();
  const error = useFieldError('shipping_method') ?? pricing.error('shipping_method');
  const costError = useFieldError('shipping_cost');
  if (locked || !hasShipping(values)) return null;

  const { kept_shipping: kept, shipping_method: method } = values;
  const price = (amount: string, of?: string) =>
    isZero(amount) ? __('Free', 'woonoow') : <Money amount={amount} currency={of} />;
  const rates = pricing.rates ?? [];
  const current = {
    value: SHIPPING.kept,
    label: kept.map(({ name }) => name).join(', '),
    hint: __('As on the order now', 'woonoow'),
    end: price(sum(...kept.map(({ total }) => total)), currency),
  };
  const options = [
    ...(kept.length ? [current] : []),
    ...rates.map(({ id, title, cost }) => ({
      value: id,
      label: title,
      hint: title === current.label && __('At today’s rate', 'woonoow'),
      end: price(cost),
    })),
    { value: SHIPPING.custom, label: __('Custom shipping', 'woonoow') },
    { value: SHIPPING.none, label: __('No shipping', 'woonoow') },
  ];
  const chosen = method === SHIPPING.undecided && pricing.rates?.length === 0 ? SHIPPING.none : method;
  const usualCost = method === SHIPPING.kept ? kept[0]?.total : rates.find(({ id }) => id === method)?.cost;
  const isCustom = method === SHIPPING.custom;

  return (
    <Card title={__('Shipping', 'woonoow')} className="@container">
      <div className="grid grid-cols-1 gap-3" data-invalid={error ? '' : undefined}>
        {pricing.rates?.length === 0 && pricing.needsShipping && (
          <p className="text-muted-foreground">{__('No shipping zone offers a rate for this address.', 'woonoow')}</p>
        )}
        {!pricing.rates && !pricing.failure && method === SHIPPING.undecided ? (
          <Skeleton className="h-40" />
        ) : (
          <RadioGroup
            boxed
            hideLabel
            label={__('Shipping method', 'woonoow')}
            options={options}
            value={chosen}
            onChange={(id) => chooseShipping(form, { id, title: rates.find((rate) => rate.id === id)?.title ?? '' })}
            error={error}
          />
        )}
        {method !== SHIPPING.none && method !== SHIPPING.undecided && (
          <div className="grid gap-3 @md:grid-cols-2">
            {isCustom && (
              <TextField
                name="shipping_title"
                label={__('Shipping name', 'woonoow')}
                placeholder={__('Shipping', 'woonoow')}
              />
            )}
            <MoneyField
              required={isCustom}
              name="shipping_cost"
              label={__('Shipping cost', 'woonoow')}
              hint={
                isCustom ? __('Without tax.', 'woonoow') : __('Optional: replaces the rate. Without tax.', 'woonoow')
              }
              placeholder={usualCost && toMoneyInput(usualCost)}
              currency={currency}
            />
          </div>
        )}
        {!costError && <FieldError>{pricing.error('shipping_cost')}</FieldError>}
      </div>
    </Card>
  );
}
