import { Button, Popover, useShortcut } from '@/ui';
import { DayRangeForm, FilterOptions, type ListParams } from '@/ui/list';
import { today } from '@sdk/dates';
import { __ } from '@sdk/i18n';
import { nextPeriod, PERIODS } from '@sdk/periods';
import { CalendarDays, ChevronDown } from 'lucide-react';
import { useState } from 'react';
import { formatRange } from '../format';
import { ALL_TIME, DEFAULT_PERIOD, rangeOf } from '../period';
import type { Query } from '../types';

const PRESETS = [...PERIODS, { value: ALL_TIME, label: __('All time', 'woonoow') }];

// A step that suited one range seldom suits the next.
const NO_PERIOD = { period: undefined, date_start: undefined, date_end: undefined, granularity: undefined };

export const choosePeriod = (params: ListParams, period: string): void =>
  params.change({ ...NO_PERIOD, period: period === DEFAULT_PERIOD ? undefined : period });

export function PeriodPicker({ params, query }: { params: ListParams; query: Query }) {
  const [open, setOpen] = useState(false);
  const preset = query.date_start ? undefined : (query.period ?? DEFAULT_PERIOD);
  const range = rangeOf(query);
  const label =
    PRESETS.find(({ value }) => value === preset)?.label ??
    (range ? formatRange(range) : __('Custom range', 'woonoow'));
  useShortcut('t', () => choosePeriod(params, nextPeriod(preset) ?? ALL_TIME));

  return (
    <Popover
      label={__('Period', 'woonoow')}
      open={open}
      onOpenChange={setOpen}
      className="w-[22rem] p-0 sm:w-80 [&>div]:max-h-none"
      trigger={
        <Button>
          <CalendarDays aria-hidden className="text-muted-foreground" />
          <span className="sr-only">{__('Period', 'woonoow')}: </span>
          {label}
          <ChevronDown aria-hidden className="-me-1 text-muted-foreground max-sm:hidden" />
        </Button>
      }
    >
      <FilterOptions
        options={PRESETS}
        value={preset}
        onChoose={(period) => {
          choosePeriod(params, period);
          setOpen(false);
        }}
      />
      <DayRangeForm
        needsStart
        initial={[range?.date_start ?? '', range?.date_end ?? '']}
        onApply={([date_start, date_end]) => {
          params.change({
            ...NO_PERIOD,
            date_start,
            date_end: date_end || (date_start > today() ? date_start : today()),
          });
          setOpen(false);
        }}
      />
    </Popover>
  );
}
