import { isDecimal, round, sum } from '@sdk/decimal';
import { currencyInfo } from '@sdk/money';
import type { ComponentProps, ReactNode } from 'react';
import { useController } from 'react-hook-form';
import { Field } from '../Field';
import { Input, Select } from '../Input';
import { MoneyInput } from '../MoneyInput';

/** A labelled control for the text at `name` in the surrounding `FormProvider`, with its error. */
type Bound<Props> = Omit<Props, 'name' | 'value' | 'onChange' | 'onBlur' | 'ref'> & {
  name: string;
  label: string;
  hint?: ReactNode;
  hideLabel?: boolean;
  /** Runs when the user changes the value, not when the form does. */
  onEdit?: (value: string) => void;
};

function useBound<Props>(props: Bound<Props> & { required?: boolean; className?: string }) {
  const { name, label, hint, hideLabel, required, className, onEdit, ...rest } = props;
  const { field, fieldState } = useController<Record<string, string>>({ name });
  return {
    frame: { label, hint, hideLabel, required, className, error: fieldState.error?.message },
    control: { ...rest, name, value: field.value, onBlur: field.onBlur, ref: field.ref },
    change(value: string) {
      field.onChange(value);
      onEdit?.(value);
    },
  };
}

export function TextField(props: Bound<ComponentProps<typeof Input>>) {
  const { frame, control, change } = useBound(props);
  return (
    <Field {...frame}>
      {/* The browser would offer the details of whoever is typing, not those of the record. */}
      <Input autoComplete="off" {...control} onChange={(event) => change(event.target.value)} />
    </Field>
  );
}

export function SelectField(props: Bound<ComponentProps<typeof Select>>) {
  const { frame, control, change } = useBound(props);
  const { options = [], value } = control;
  // A stored value that is no longer on offer must not pass for the first option.
  const unlisted = value !== '' && !options.some((option) => option.value === value);
  return (
    <Field {...frame}>
      <Select autoComplete="off" {...control} onChange={(event) => change(event.target.value)}>
        {unlisted && <option value={value}>{value}</option>}
      </Select>
    </Field>
  );
}

/** `4.5` as `4.50`. It adds places and never rounds; what is no amount stays as typed. */
export const inFull = (amount: string, currency?: string): string =>
  /\d/.test(amount) && isDecimal(amount) ? sum(amount, round('0', currencyInfo(currency).decimals)) : amount;

export function MoneyField(props: Bound<ComponentProps<typeof MoneyInput>>) {
  const { frame, control, change } = useBound(props);
  return (
    <Field {...frame}>
      <MoneyInput {...control} onChange={change} onBlur={() => change(inFull(control.value, props.currency))} />
    </Field>
  );
}
