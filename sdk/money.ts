import { store, type StoreConfig } from './boot.ts';
import { compare, isDecimal, round } from './decimal.ts';

export type MoneyFormat = Pick<
  StoreConfig,
  'currency' | 'currency_symbol' | 'decimals' | 'thousand_sep' | 'decimal_sep' | 'currency_pos'
>;

const NBSP = '\u00a0';
const foreign = new Map<string, { symbol: string; decimals: number }>();

/** A currency's symbol and places. Another currency gets a symbol that cannot be mistaken: `CA$`, `SEK`. */
export function currencyInfo(currency?: string, format: MoneyFormat = store()): { symbol: string; decimals: number } {
  if (!currency || currency === format.currency) return { symbol: format.currency_symbol, decimals: format.decimals };
  if (!/^[A-Z]{3}$/.test(currency)) return { symbol: currency, decimals: format.decimals };

  let info = foreign.get(currency);
  if (!info) {
    const intl = new Intl.NumberFormat('en', { style: 'currency', currency });
    const symbol = intl.formatToParts(0).find((part) => part.type === 'currency')?.value ?? currency;
    info = { symbol, decimals: intl.resolvedOptions().maximumFractionDigits ?? 2 };
    foreign.set(currency, info);
  }
  return info.symbol === format.currency_symbol ? { ...info, symbol: currency } : info;
}

/** Shows a decimal string in the store's style, in the store's currency unless another is named. */
export function formatMoney(amount: string | number, currency?: string, format: MoneyFormat = store()): string {
  const exact = typeof amount === 'number' ? amount.toFixed(8) : amount;
  if (!isDecimal(exact)) return exact;

  const { symbol, decimals } = currencyInfo(currency, format);
  // WooCommerce charges every currency to the store's places, so yen can have cents.
  const places = compare(round(exact, decimals), exact) === 0 ? decimals : Math.max(decimals, format.decimals);
  const rounded = round(exact, places);
  const [whole = '', fraction] = rounded.replace('-', '').split('.');
  const digits =
    whole.replace(/\B(?=(\d{3})+$)/g, () => format.thousand_sep) + (fraction ? format.decimal_sep + fraction : '');

  const gap = format.currency_pos.endsWith('_space') || /^[A-Z]{3,}$/.test(symbol) ? NBSP : '';
  const text = format.currency_pos.startsWith('left') ? symbol + gap + digits : digits + gap + symbol;
  return rounded.startsWith('-') ? `-${text}` : text;
}

/**
 * Reads a typed amount into a decimal string; null if it is not one. A point is also taken as the decimal separator
 * where it cannot be a thousands separator, because number pads offer nothing else.
 */
export function parseMoney(text: string, format: MoneyFormat = store()): string | null {
  const bare = text.replace(format.currency_symbol, '').replace(/\s/g, '').replace('−', '-');
  const sign = bare.startsWith('-') ? '-' : '';
  const unsigned = bare.slice(sign.length);
  const separator = format.decimal_sep || '.';

  const read = (point: string, grouping: string) => {
    const [whole = '', fraction = '', ...rest] = unsigned.split(point);
    const groups = grouping && grouping !== point ? whole.split(grouping) : [whole];
    const wholeIsValid = groups.length === 1 ? /^\d*$/.test(whole) : /^[1-9]\d{0,2}( \d{3})+$/.test(groups.join(' '));
    if (rest.length || !wholeIsValid || !/^\d*$/.test(fraction) || whole + fraction === '') return null;
    return round(`${sign}${groups.join('')}.${fraction}`, fraction.length);
  };

  return read(separator, format.thousand_sep.trim()) ?? read('.', '');
}

/** A decimal string as it stands in an input: the store's separator, with no symbol or grouping. */
export const toMoneyInput = (amount: string, format: MoneyFormat = store()): string =>
  amount.replace('.', () => format.decimal_sep || '.');
