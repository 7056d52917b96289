import { Button, DropdownMenu, MenuRadioGroup, type Option } from '@/ui';
import type { ListParams } from '@/ui/list';
import { store } from '@sdk/boot';
import { __ } from '@sdk/i18n';
import { ChevronDown } from 'lucide-react';
import { ALL_TIME, rangeOf, stepsFor, usualStep } from '../period';
import type { Query, Report } from '../types';
import { PeriodPicker } from './PeriodPicker';

const COMPARISONS = [
  { value: 'previous', label: __('Previous period', 'woonoow') },
  { value: 'year', label: __('Previous year', 'woonoow') },
  { value: 'none', label: __('No comparison', 'woonoow') },
];
const STEPS = { day: __('By day', 'woonoow'), week: __('By week', 'woonoow'), month: __('By month', 'woonoow') };

interface ChoiceProps {
  label: string;
  value: string;
  options: Option[];
  onChange: (value: string) => void;
}

function Choice({ label, ...choice }: ChoiceProps) {
  return (
    <DropdownMenu
      align="start"
      trigger={
        <Button>
          <span className="sr-only">{label}: </span>
          {choice.options.find(({ value }) => value === choice.value)?.label ?? choice.value}
          <ChevronDown aria-hidden className="-me-1 text-muted-foreground max-sm:hidden" />
        </Button>
      }
    >
      <MenuRadioGroup {...choice} />
    </DropdownMenu>
  );
}

export function Controls({ params, query, report }: { params: ListParams; query: Query; report: Report | undefined }) {
  const range = rangeOf(query) ?? report?.period;
  const set = (name: string, usual: string) => (value: string) =>
    params.change({ [name]: value === usual ? undefined : value });

  return (
    <>
      <PeriodPicker params={params} query={query} />
      {query.period !== ALL_TIME && (
        <Choice
          label={__('Compare with', 'woonoow')}
          value={query.compare ?? 'previous'}
          options={COMPARISONS}
          onChange={set('compare', 'previous')}
        />
      )}
      {range && (
        <Choice
          label={__('Step', 'woonoow')}
          value={query.granularity ?? usualStep(range)}
          options={stepsFor(range).map((step) => ({ value: step, label: STEPS[step] }))}
          onChange={set('granularity', usualStep(range))}
        />
      )}
      {report && (report.currencies.length > 1 || report.currency !== store().currency) && (
        <Choice
          label={__('Currency', 'woonoow')}
          value={report.currency}
          options={report.currencies.map((code) => ({ value: code, label: code }))}
          onChange={set('currency', store().currency)}
        />
      )}
    </>
  );
}
