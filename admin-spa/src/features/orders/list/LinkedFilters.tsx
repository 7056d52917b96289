import { FilterChip, type ListParams } from '@/ui/list';
import { __ } from '@sdk/i18n';
import { SEGMENT_NAMES } from '../segments';

const ANY = { '*': __('Any', 'woonoow') };
const [YES, NO] = [__('Yes', 'woonoow'), __('No', 'woonoow')];

const FILTERS: [name: string, label: string, words?: Record<string, string>][] = [
  ['currency', __('Currency', 'woonoow')],
  ['coupon', __('Coupon', 'woonoow'), ANY],
  ['category', __('Category', 'woonoow')],
  ['tax_rate', __('Tax', 'woonoow'), ANY],
  ['location', __('Location', 'woonoow')],
  ['shipping_method', __('Shipping', 'woonoow')],
  ['refunded', __('Refunded', 'woonoow'), { true: YES, false: NO }],
  ['segment', __('Segment', 'woonoow'), SEGMENT_NAMES],
];

export const LINKED_PARAMS = FILTERS.flatMap(([name]) => [name, `${name}_label`]);

/** Filters that only a link sets, such as a report's. They show while they apply. */
export function LinkedFilters({ params: { values, change } }: { params: ListParams }) {
  return FILTERS.map(([name, label, words = {}]) => {
    const value = values[name];
    if (value === undefined) return null;
    return (
      <FilterChip
        key={name}
        label={label}
        value={values[`${name}_label`] ?? (Object.hasOwn(words, value) ? words[value] : value)}
        onClear={() => change({ [name]: undefined, [`${name}_label`]: undefined })}
      />
    );
  });
}
