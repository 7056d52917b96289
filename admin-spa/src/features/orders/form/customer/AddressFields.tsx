import { SelectField, TextField } from '@/ui/form';
import type { Country } from '@sdk/generated/api';
import { __ } from '@sdk/i18n';
import { useDraft } from '../context';
import { LOCAL_KEYS, type AddressType } from '../model/address';

/** These fields sit in a grid of two columns, or six in a wide card. */
const HALF = 'col-span-2 @xl:col-span-3';

export function NameFields({ type, required }: { type: AddressType; required?: boolean }) {
  return (
    <>
      <TextField
        required={required}
        name={`${type}.first_name`}
        label={__('First name', 'woonoow')}
        className="@xl:col-span-3"
      />
      <TextField
        required={required}
        name={`${type}.last_name`}
        label={__('Last name', 'woonoow')}
        className="@xl:col-span-3"
      />
      <TextField type="tel" dir="ltr" name={`${type}.phone`} label={__('Phone', 'woonoow')} className={HALF} />
      <TextField name={`${type}.company`} label={__('Company', 'woonoow')} className={HALF} />
    </>
  );
}

const LAYOUT = {
  address_1: HALF,
  address_2: HALF,
  city: 'col-span-2',
  state: '@xl:col-span-2',
  postcode: '@xl:col-span-2',
};

const GENERAL_LABELS = {
  address_1: __('Street address', 'woonoow'),
  address_2: __('Apartment, suite, unit, etc.', 'woonoow'),
  city: __('Town / City', 'woonoow'),
  state: __('State / County', 'woonoow'),
  postcode: __('Postcode / ZIP', 'woonoow'),
};

interface PlaceFieldsProps {
  type: AddressType;
  countries: Country[];
  /** Whether goods go there, so that it has to be complete. */
  required: boolean;
}

export function PlaceFields({ type, countries, required }: PlaceFieldsProps) {
  const { form, values } = useDraft();
  const address = values[type];
  const country = countries.find(({ code }) => code === address.country);

  function onCountry(code: string) {
    const fields = countries.find((other) => other.code === code)?.fields;
    for (const key of LOCAL_KEYS) {
      if (key === 'state' || fields?.[key].hidden) form.setValue(`${type}.${key}`, '');
      form.clearErrors(`${type}.${key}`);
    }
  }

  return (
    <>
      <SelectField
        required={required}
        name={`${type}.country`}
        label={__('Country', 'woonoow')}
        placeholder={__('Choose…', 'woonoow')}
        options={countries.map(({ code, name }) => ({ value: code, label: name }))}
        onEdit={onCountry}
        className="col-span-full"
      />
      {LOCAL_KEYS.map((key) => {
        const rule = country?.fields[key];
        // What an old order holds stays in reach, even where the country has no use for it.
        if (rule?.hidden && address[key] === '') return null;
        const field = {
          name: `${type}.${key}`,
          label: rule?.label ?? GENERAL_LABELS[key],
          required: required && rule?.required,
          className: LAYOUT[key],
        };
        return key === 'state' && country?.states.length ? (
          <SelectField
            key={key}
            {...field}
            placeholder={__('Choose…', 'woonoow')}
            options={country.states.map(({ code, name }) => ({ value: code, label: name }))}
          />
        ) : (
          <TextField key={key} {...field} />
        );
      })}
    </>
  );
}
