import { __ } from '@sdk/i18n';
import { formatRange } from '../format';
import type { Column, Kind, OrdersBehind, Panel, Range, Target, Value } from '../types';

/** Checks a panel's columns against its rows, then lets it stand in a list with others. */
export const panel = <Row>(definition: Panel<Row>): Panel => definition;

export const column = <Key extends string>(
  key: Key,
  label: string,
  kind: Kind,
  options?: Pick<Column, 'bar' | 'only'>,
): Column<Record<Key, Value>> => ({ label, kind, value: (row) => row[key], ...options });

export const STEP_COLUMNS: Column<Range>[] = [
  { label: __('Date', 'woonoow'), kind: 'text', value: (step) => step.date_start, text: formatRange },
  column('date_end', __('Last day', 'woonoow'), 'text', { only: 'export' }),
];

export const ordersOfStep =
  (orders: OrdersBehind | undefined) =>
  ({ date_start, date_end }: Range): Target | undefined =>
    orders && { orders: { ...orders, date_start, date_end } };
