import { createI18n, sprintf, type LocaleData } from '@wordpress/i18n';
import type {} from './boot.ts';

const config = typeof window === 'undefined' ? undefined : window.wnw;

// One catalogue for every chunk, in place before any of them runs, so `__()` also works at a module's top level.
const i18n = createI18n<'woonoow'>((config?.translations ?? undefined) as LocaleData<'woonoow'> | undefined, 'woonoow');

export const __ = (text: string, domain: 'woonoow'): string => i18n.__(text, domain);
export const _x = (text: string, context: string, domain: 'woonoow'): string => i18n._x(text, context, domain);
export const _n = (single: string, plural: string, count: number, domain: 'woonoow'): string =>
  i18n._n(single, plural, count, domain);

const format = sprintf as (template: string, ...values: (string | number)[]) => string;
export { format as sprintf };

/** The user's language for `Intl`. WordPress has locales, such as `pt_PT_ao90`, that are not valid tags. */
export const locale = ((tag = 'en-US') => {
  try {
    return Intl.getCanonicalLocales(tag)[0] ?? 'en-US';
  } catch {
    return tag.split('-')[0] || 'en-US';
  }
})(config?.locale);

export const formatNumber = (value: number): string => value.toLocaleString(locale);

let regions: Intl.DisplayNames | undefined;

/** A country's name in the user's language; it needs no WooCommerce. */
export function countryName(code: string): string {
  regions ??= new Intl.DisplayNames(locale, { type: 'region' });
  return (/^[A-Z]{2}$/.test(code) && regions.of(code)) || code;
}
