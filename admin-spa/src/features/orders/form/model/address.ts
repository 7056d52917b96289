import type { Address } from '@sdk/generated/api';

export type AddressType = 'billing' | 'shipping';
export type AddressKey = keyof Address;

export const BLANK_ADDRESS: Address = {
  first_name: '',
  last_name: '',
  company: '',
  address_1: '',
  address_2: '',
  city: '',
  state: '',
  postcode: '',
  country: '',
  email: '',
  phone: '',
};

export const ADDRESS_KEYS = Object.keys(BLANK_ADDRESS) as AddressKey[];
export const NAME_KEYS = ['first_name', 'last_name', 'company'] as const;
/** The fields for which each country has its own rules. */
export const LOCAL_KEYS = ['address_1', 'address_2', 'city', 'state', 'postcode'] as const;
export const PLACE_KEYS = [...LOCAL_KEYS, 'country'] as const;
/** What tax and shipping zones go by. */
export const ZONE_KEYS = ['country', 'state', 'postcode', 'city'] as const;

export const pick = (address: Address, keys: readonly AddressKey[]): Partial<Address> =>
  Object.fromEntries(keys.map((key) => [key, address[key].trim()]));

export const hasAny = (address: Address, keys: readonly AddressKey[]) => keys.some((key) => address[key].trim() !== '');

export const differing = (one: Address, other: Address, keys: readonly AddressKey[] = ADDRESS_KEYS) =>
  keys.filter((key) => one[key].trim() !== other[key].trim());

export const shipsElsewhere = ({ billing, shipping }: Record<AddressType, Address>) =>
  hasAny(shipping, PLACE_KEYS) && differing(billing, shipping, [...NAME_KEYS, ...PLACE_KEYS]).length > 0;

/** Only the shape, which every address that WordPress accepts has. The server has the last word. */
export const looksLikeEmail = (text: string) => /^[^\s@]+@[^\s@]+\.[^\s@.]{2,}$/.test(text.trim());
