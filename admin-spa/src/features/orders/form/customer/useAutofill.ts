import { useDebounced } from '@/ui';
import type { KnownCustomer } from '@sdk/generated/api';
import { useEffect, useEffectEvent, useState } from 'react';
import { searchCustomers } from '../api';
import { useDraft } from '../context';
import {
  ADDRESS_KEYS,
  differing,
  hasAny,
  LOCAL_KEYS,
  looksLikeEmail,
  NAME_KEYS,
  PLACE_KEYS,
  shipsElsewhere,
  type AddressKey,
  type AddressType,
} from '../model/address';

const PERSON_KEYS = [...NAME_KEYS, 'phone'] as const;

interface Match {
  customer: KnownCustomer;
  /** Found by the typed email, rather than picked. */
  byEmail: boolean;
}

/** Fills the form from a known customer: all of it for one who is picked, only the gaps for an email that is typed. */
export function useAutofill() {
  const { form, values, order } = useDraft();
  const [match, setMatch] = useState<Match>();
  const [typed, setTyped] = useState('');
  const email = useDebounced(typed, 300);

  function fill(type: AddressType, customer: KnownCustomer, keys: readonly AddressKey[]) {
    for (const key of keys) {
      form.setValue(`${type}.${key}`, customer[type][key]);
      form.clearErrors(`${type}.${key}`);
    }
  }

  function fillPlaces(customer: KnownCustomer, withShipping: boolean) {
    fill('billing', customer, PLACE_KEYS);
    if (!withShipping) return;
    if (shipsElsewhere(customer)) fill('shipping', customer, ADDRESS_KEYS);
    form.setValue('ships_elsewhere', shipsElsewhere(customer));
  }

  function fillGaps(customer: KnownCustomer) {
    const { billing, customer_id, ships_elsewhere } = form.getValues();
    // Another person's details have no place on an order that belongs to an account.
    if (customer_id && customer_id !== customer.id) return setMatch({ customer, byEmail: false });
    const gaps = PERSON_KEYS.filter((key) => billing[key] === '');
    fill('billing', customer, gaps);
    // Half of one address and half of another would be nobody's.
    if (!hasAny(billing, LOCAL_KEYS) && hasAny(customer.billing, PLACE_KEYS))
      fillPlaces(customer, !ships_elsewhere && !order);
    if (!customer_id) form.setValue('customer_id', customer.id);
    setMatch({ customer, byEmail: !customer_id });

    // Someone who has tabbed on and starts typing replaces the filled text, and does not add to it.
    const focused = document.activeElement;
    if (focused instanceof HTMLInputElement && focused.value === '') requestAnimationFrame(() => focused.select());
  }

  const onFound = useEffectEvent(fillGaps);
  useEffect(() => {
    if (email !== typed || !looksLikeEmail(email)) return;
    const lookup = new AbortController();
    searchCustomers({ email }, lookup.signal).then(
      ([customer]) => customer && !lookup.signal.aborted && onFound(customer),
      // Autofill is a convenience: the fields can still be typed in.
      () => undefined,
    );
    return () => lookup.abort();
  }, [email, typed]);

  const saved = match?.customer.billing;
  return {
    customer: match?.customer,
    /** Whether the customer has details on file that the form does not hold. */
    differs:
      saved !== undefined &&
      differing(saved, values.billing, [...PERSON_KEYS, ...PLACE_KEYS]).some((key) => saved[key]),
    takeSaved() {
      if (!match || !saved) return;
      fill(
        'billing',
        match.customer,
        PERSON_KEYS.filter((key) => saved[key]),
      );
      if (hasAny(saved, PLACE_KEYS)) fillPlaces(match.customer, true);
      form.setValue('customer_id', match.customer.id);
    },
    pick(customer: KnownCustomer) {
      fill('billing', customer, [...PERSON_KEYS, 'email']);
      fillPlaces(customer, true);
      form.setValue('customer_id', customer.id);
      setTyped('');
      setMatch({ customer, byEmail: false });
    },
    onEmail(text: string) {
      setTyped(text.trim());
      // An account that came with the email goes with it.
      if (match?.byEmail) form.setValue('customer_id', 0);
      if (match?.byEmail || !values.customer_id || match?.customer.id !== values.customer_id) setMatch(undefined);
    },
  };
}
