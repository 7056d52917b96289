import { formatShortDate, isDay } from '@sdk/dates';
import { compare, isDecimal } from '@sdk/decimal';
import { __, sprintf } from '@sdk/i18n';
import { formatMoney } from '@sdk/money';
import { nextPeriod, periodRange, PERIODS } from '@sdk/periods';
import type { ComponentProps } from 'react';
import { Input } from '../Input';
import { MoneyInput } from '../MoneyInput';
import { useShortcut } from '../shortcuts';
import { FilterChip, FilterOptions } from './FilterChip';
import { RangeForm } from './RangeForm';
import type { ListParams } from './useListParams';

function describe(
  from: string | undefined,
  to: string | undefined,
  format: (bound: string) => string,
): string | undefined {
  if (from && to) return from === to ? format(from) : `${format(from)} – ${format(to)}`;
  /* translators: %s: a date or an amount. */
  if (from) return sprintf(__('from %s', 'woonoow'), format(from));
  /* translators: %s: a date or an amount. */
  return to && sprintf(__('up to %s', 'woonoow'), format(to));
}

/** The days that a list's `period`, or else its `date_start` and `date_end`, stand for. */
export function dateRange({ period, date_start, date_end }: ListParams['values']): {
  date_start?: string;
  date_end?: string;
} {
  const preset = periodRange(period);
  return preset ? { date_start: preset.start, date_end: preset.end } : { date_start, date_end };
}

export function DayRangeForm(props: Pick<ComponentProps<typeof RangeForm>, 'initial' | 'needsStart' | 'onApply'>) {
  return (
    <RangeForm
      className="border-t p-3"
      labels={[__('From', 'woonoow'), __('To', 'woonoow')]}
      control={(value, onChange) => (
        <Input type="date" max="9999-12-31" value={value} onChange={(event) => onChange(event.target.value)} />
      )}
      check={(day) => (isDay(day) ? undefined : __('Enter a full date.', 'woonoow'))}
      checkOrder={(from, to) => (from > to ? __('This is before the start date.', 'woonoow') : undefined)}
      {...props}
    />
  );
}

/** Presets and a custom range; `T` steps through the presets. */
export function DateFilter({ params: { values, change } }: { params: ListParams }) {
  const { date_start, date_end } = dateRange(values);
  const preset = PERIODS.find(({ value }) => value === values.period);
  const choose = (period?: string) => change({ period, date_start: undefined, date_end: undefined });
  useShortcut('t', () => choose(nextPeriod(values.period)));

  return (
    <FilterChip
      label={__('Date', 'woonoow')}
      value={preset?.label ?? describe(date_start, date_end, formatShortDate)}
      onClear={() => choose()}
      className="w-[22rem] p-0 sm:w-80"
    >
      {(close) => (
        <>
          <FilterOptions
            options={PERIODS}
            value={values.period}
            onChoose={(period) => {
              choose(period);
              close();
            }}
          />
          <DayRangeForm
            initial={[date_start ?? '', date_end ?? '']}
            onApply={([from, to]) => {
              change({ period: undefined, date_start: from, date_end: to });
              close();
            }}
          />
        </>
      )}
    </FilterChip>
  );
}

/** Sets `{name}_min` and `{name}_max`. */
export function AmountFilter({
  label,
  name,
  params: { values, change },
}: {
  label: string;
  name: string;
  params: ListParams;
}) {
  const [min, max] = [values[`${name}_min`], values[`${name}_max`]];
  const set = (from?: string, to?: string) => change({ [`${name}_min`]: from, [`${name}_max`]: to });

  return (
    <FilterChip label={label} value={describe(min, max, (amount) => formatMoney(amount))} onClear={() => set()}>
      {(close) => (
        <RangeForm
          labels={[__('Minimum', 'woonoow'), __('Maximum', 'woonoow')]}
          initial={[min ?? '', max ?? '']}
          control={(value, onChange) => <MoneyInput value={value} onChange={onChange} />}
          check={(amount) =>
            isDecimal(amount) && /^\d/.test(amount) ? undefined : __('Enter an amount of zero or more.', 'woonoow')
          }
          checkOrder={(from, to) =>
            compare(from, to) > 0 ? __('This is less than the minimum.', 'woonoow') : undefined
          }
          onApply={([from, to]) => {
            set(from, to);
            close();
          }}
        />
      )}
    </FilterChip>
  );
}
