import { must, Random } from '../random.ts';
import { slugify, words } from '../text.ts';
import { NAMES, type Culture } from './names.ts';
import { COUNTRIES, type Country } from './places.ts';

export interface Address {
  first_name: string;
  last_name: string;
  company: string;
  address_1: string;
  address_2: string;
  city: string;
  state: string;
  postcode: string;
  country: string;
}

export interface Person {
  address: Address;
  phone: string;
  /** The Latin part of the email address. It has no digits, so a number after it tells namesakes apart. */
  handle: string;
  domain: string;
  member: boolean;
  ip: string;
  browser: string;
}

/** The first buyers bear their culture's commonest surname, so even a small shop has Müller, 田中, Li and حداد. */
const FIRST_BUYERS: [country: string, Culture][] = [
  ['DE', 'german'],
  ['JP', 'japanese'],
  ['US', 'asianAmerican'],
  ['AE', 'arabic'],
];
const TRADES = words('Studio Design Interiors Café Atelier Books');
const DOMAINS = words('example.com example.org example.net');
const NETWORKS = words('192.0.2 198.51.100 203.0.113');
const BROWSERS = [
  'Mozilla/5.0 (iPhone; CPU iPhone OS 18_5 like Mac OS X) AppleWebKit/605.1.15 Version/18.5 Mobile/15E148 Safari/604.1',
  'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 Chrome/138.0.0.0 Safari/537.36',
  'Mozilla/5.0 (Macintosh; Intel Mac OS X 10.15; rv:140.0) Gecko/20100101 Firefox/140.0',
];

const countryOf = (code: string): Country =>
  must(
    COUNTRIES.find(([country]) => country.code === code),
    `country ${code}`,
  )[0];

function spellings(name: string): [written: string, latin: string] {
  const [written = '', latin = slugify(written)] = name.split(':');
  return [written, latin];
}

function resident(random: Random, country: Country, culture: Culture, surname?: string): Person {
  const { given, family, rare } = NAMES[culture];
  const [firstName, first] = spellings(random.pick(given));
  const [lastName, last] = spellings(
    surname ?? (rare && random.chance(0.4) ? random.pick(rare) : random.pickEarly(family)),
  );
  const [city, state, postcode, phone] = random.pickEarly(country.towns);
  return {
    address: {
      first_name: firstName,
      last_name: lastName,
      company: random.chance(0.08) ? `${lastName} ${random.pick(TRADES)} ${country.companyForm}` : '',
      address_1: random.pick(country.streets).replace('%', String(random.int(1, country.code === 'US' ? 2400 : 90))),
      address_2: random.chance(0.22) ? `${country.flat} ${random.int(1, 24)}` : '',
      city,
      state,
      postcode: random.digits(postcode),
      country: country.code,
    },
    phone: random.digits(phone),
    handle: random.pickEarly([`${first}.${last}`, `${first}${last}`, `${first.charAt(0)}.${last}`]),
    domain: random.pickEarly(DOMAINS),
    member: random.chance(0.3),
    ip: `${random.pick(NETWORKS)}.${random.int(1, 254)}`,
    browser: random.pickEarly(BROWSERS),
  };
}

export function makePerson(seed: number, index: number): Person {
  const random = new Random(seed, 'person', index);
  const fixed = FIRST_BUYERS[index];
  if (fixed) return resident(random, countryOf(fixed[0]), fixed[1], NAMES[fixed[1]].family[0]);
  const country = random.weighted(COUNTRIES);
  return resident(random, country, random.weighted(country.cultures));
}

/** Someone else in the same country, to send a gift to. */
export function friendOf(random: Random, address: Address): Address {
  const country = countryOf(address.country);
  return resident(random, country, random.weighted(country.cultures)).address;
}
