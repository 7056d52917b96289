import { ConflictDialog, SaveBar, useFocusFirstError } from '@/ui/form';
import type { Order } from '@sdk/generated/api';
import { __ } from '@sdk/i18n';
import { useState } from 'react';
import { FormProvider, useForm, useWatch } from 'react-hook-form';
import { useCountries } from './api';
import { DraftContext } from './context';
import { AddressCard } from './customer/AddressCard';
import { CustomerCard } from './customer/CustomerCard';
import { ItemsCard } from './items/ItemsCard';
import { isDirty } from './model/input';
import { lockReason } from './model/merge';
import { resolver, type Rules } from './model/schema';
import { valuesOf, type OrderValues } from './model/values';
import { NoteCard } from './NoteCard';
import { PaymentCard } from './PaymentCard';
import { ShippingCard } from './ShippingCard';
import { GrandTotal, SummaryCard } from './SummaryCard';
import { usePricing } from './usePricing';
import { useSaveOrder } from './useSaveOrder';

/** `opened` is read once: only a save that meets a newer order moves the form on to it. */
export function OrderForm({ opened, cancelTo }: { opened?: Order; cancelTo: string }) {
  const [order, setOrder] = useState(opened);
  const [defaultValues] = useState(() => valuesOf(opened));
  const context = { order, countries: useCountries().data?.items };
  const form = useForm<OrderValues, Rules>({ defaultValues, resolver, context, shouldFocusError: false });
  const values = useWatch({ control: form.control }) as OrderValues;
  const pricing = usePricing(form, values, order);
  const dirty = isDirty(values, order);
  const { save, conflict } = useSaveOrder({ form, dirty, order, onRebase: setOrder, beforeSave: pricing.settle });
  const element = useFocusFirstError(form.formState.submitCount);

  return (
    <FormProvider {...form}>
      <DraftContext value={{ order, values, pricing, locked: order && lockReason(order) }}>
        <form ref={element} noValidate onSubmit={(event) => event.preventDefault()} className="@container">
          <div className="grid grid-cols-1 items-start gap-4 @4xl:grid-cols-[minmax(0,1fr)_20rem]">
            <div className="grid grid-cols-1 gap-4">
              <ItemsCard />
              <CustomerCard />
              <AddressCard />
              <ShippingCard />
            </div>
            <div className="grid grid-cols-1 gap-4">
              <SummaryCard />
              <PaymentCard />
              <NoteCard />
            </div>
          </div>
          <SaveBar
            label={order ? __('Save changes', 'woonoow') : __('Create order', 'woonoow')}
            dirty={dirty}
            onSave={save}
            cancelTo={cancelTo}
          >
            <GrandTotal />
          </SaveBar>
        </form>
        {conflict && (
          <ConflictDialog title={__('This order changed while you were editing', 'woonoow')} {...conflict} />
        )}
      </DraftContext>
    </FormProvider>
  );
}
