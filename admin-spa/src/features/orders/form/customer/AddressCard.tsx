import { Button, Card, Checkbox, ErrorCard, Skeleton } from '@/ui';
import { __ } from '@sdk/i18n';
import { Plus } from 'lucide-react';
import { useEffect, useEffectEvent, useState } from 'react';
import { flushSync } from 'react-dom';
import { useCountries } from '../api';
import { useDraft } from '../context';
import { hasAny, NAME_KEYS, PLACE_KEYS } from '../model/address';
import { NameFields, PlaceFields } from './AddressFields';

const GRID = 'grid grid-cols-2 gap-3 @xl:grid-cols-6';

export function AddressCard() {
  const { form, order, values, pricing } = useDraft();
  const { data: countries, error, refetch } = useCountries();
  const { needsShipping } = pricing;
  const [opened, setOpened] = useState(false);
  if (!opened && hasAny(values.billing, PLACE_KEYS)) setOpened(true);
  const elsewhere = values.ships_elsewhere && (needsShipping || order !== undefined);

  const suggestCountry = useEffectEvent((country: string) => {
    if (!hasAny(form.getValues('billing'), PLACE_KEYS)) form.setValue('billing.country', country);
  });
  // Only once goods need one: an order without any address is taxed where the store is.
  const suggested = !order && needsShipping ? countries?.default_country : undefined;
  useEffect(() => {
    if (suggested) suggestCountry(suggested);
  }, [suggested]);

  function onElsewhere(checked: boolean) {
    form.setValue('ships_elsewhere', checked);
    form.clearErrors(['shipping', ...PLACE_KEYS.map((key) => `billing.${key}` as const)]);
    if (!checked || hasAny(values.shipping, PLACE_KEYS)) return;
    for (const key of [...NAME_KEYS, 'country'] as const) form.setValue(`shipping.${key}`, values.billing[key]);
  }

  function open() {
    flushSync(() => setOpened(true));
    form.setFocus('billing.country');
  }

  const title = __('Billing address', 'woonoow');
  if (!opened && !needsShipping && !elsewhere) {
    return (
      <Card
        flush
        title={title}
        description={__('An address is needed only for goods that are shipped.', 'woonoow')}
        className="pb-1"
        actions={
          <Button variant="ghost" size="sm" className="-me-2" onClick={open}>
            <Plus aria-hidden />
            {__('Add address', 'woonoow')}
          </Button>
        }
      />
    );
  }
  if (!countries) {
    return error ? (
      <ErrorCard title={__('The countries could not be loaded', 'woonoow')} error={error} onRetry={refetch} />
    ) : (
      <Card title={title}>
        <Skeleton className="h-48" />
      </Card>
    );
  }

  return (
    <>
      <Card title={title} className="@container">
        <div className={GRID}>
          <PlaceFields type="billing" countries={countries.items} required={needsShipping && !elsewhere} />
          {(needsShipping || elsewhere) && (
            <Checkbox
              label={__('Ship to a different address', 'woonoow')}
              checked={elsewhere}
              onChange={(event) => onElsewhere(event.target.checked)}
              className="col-span-full justify-self-start"
            />
          )}
        </div>
      </Card>
      {elsewhere && (
        <Card title={__('Shipping address', 'woonoow')} className="@container">
          <div className={GRID}>
            <NameFields type="shipping" />
            <PlaceFields type="shipping" countries={countries.items} required={needsShipping} />
          </div>
        </Card>
      )}
    </>
  );
}
