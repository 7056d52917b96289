import { compare } from '@sdk/decimal';
import { locale } from '@sdk/i18n';
import { formatValue, isMoney } from '../format';
import type { Column } from '../types';

export interface Sorting {
  column: number;
  descending: boolean;
}

const collator = new Intl.Collator(locale, { numeric: true });
const fold = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

export const cellText = (column: Column, row: unknown, currency?: string): string =>
  column.text?.(row) ?? formatValue(column.value(row), column.kind, currency);

export function searchRows(rows: unknown[], columns: Column[], search: string): unknown[] {
  const words = fold(search).split(/\s+/).filter(Boolean);
  if (words.length === 0) return rows;
  const named = columns.filter(({ kind }) => kind === 'text');
  return rows.filter((row) => {
    const text = fold(named.map((column) => `${cellText(column, row)} ${column.detail?.value(row) ?? ''}`).join(' '));
    return words.every((word) => text.includes(word));
  });
}

/** Unknown values come last, whichever way the rest runs. */
export function sortRows(rows: unknown[], columns: Column[], sorting: Sorting | undefined): unknown[] {
  const column = sorting && columns[sorting.column];
  if (!column) return rows;
  return rows.toSorted((one, other) => {
    const [a, b] = [column.value(one), column.value(other)];
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    const order = isMoney(column.kind)
      ? compare(String(a), String(b))
      : column.kind === 'text'
        ? collator.compare(String(a), String(b))
        : Number(a) - Number(b);
    return sorting.descending ? -order : order;
  });
}

/** Largest first for numbers and A to Z for text, then the reverse, then the report's own order again. */
export function nextSorting(current: Sorting | undefined, index: number, column: Column): Sorting | undefined {
  const descending = column.kind !== 'text';
  if (current?.column !== index) return { column: index, descending };
  return current.descending === descending ? { column: index, descending: !descending } : undefined;
}
