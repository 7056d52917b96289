import { Checkbox, cn, Money } from '@/ui';
import { MoneyField, TextField } from '@/ui/form';
import { __ } from '@sdk/i18n';
import { useDraft } from '../context';
import type { Fee } from '../model/values';
import { RemoveButton } from '../RemoveButton';
import { ROW } from './ItemRow';

export function FeeRow({ fee, index, onRemove }: { fee: Fee; index: number; onRemove: () => void }) {
  const { form, values, currency, locked } = useDraft();
  if (locked) {
    return (
      <li className={cn(ROW, 'py-3')}>
        <span className="col-span-2 wrap-anywhere @xl:col-span-3">{fee.name}</span>
        <Money amount={fee.amount} currency={currency} className="col-span-2 text-end font-medium @xl:col-span-1" />
      </li>
    );
  }

  const name = values.fees[index]?.name.trim() || __('Fee', 'woonoow');
  return (
    <li className={cn(ROW, 'items-start gap-y-2 py-3')}>
      <TextField
        hideLabel
        name={`fees.${index}.name`}
        label={__('Fee name', 'woonoow')}
        placeholder={__('Fee name', 'woonoow')}
        className="col-span-3 @xl:col-span-1"
      />
      <MoneyField
        hideLabel
        name={`fees.${index}.amount`}
        label={__('Fee amount', 'woonoow')}
        currency={currency}
        // The decimal pad of a phone has no minus, which a discount needs.
        inputMode="text"
        className="col-start-1 [&_input]:text-end @xl:col-start-auto"
      />
      <div className="ui-ctrl col-span-2 flex items-center ps-1">
        <Checkbox label={__('Taxable', 'woonoow')} {...form.register(`fees.${index}.taxable`)} />
      </div>
      <RemoveButton
        name={name}
        className="col-start-4 row-start-1 -me-2 sm:mt-1 @xl:col-start-5 @xl:me-0"
        onClick={onRemove}
      />
    </li>
  );
}
