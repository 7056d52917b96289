import { saveFile, toast } from '@/ui';
import { isDecimal } from '@sdk/decimal';
import { __, formatNumber, sprintf } from '@sdk/i18n';
import type { Loaded } from './api';
import { currencyOf, isMoney } from './format';
import type { Kind, Panel, Value } from './types';

const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/u;

/** Numbers stay as the server sent them. Text must not be read as a formula. */
function field(value: Value, kind: Kind = 'text'): string {
  const raw = String(value ?? '');
  const text = (kind !== 'text' && isDecimal(raw)) || !FORMULA.test(raw) ? raw : `'${raw}`;
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function withUnit(label: string, kind: Kind, currency: string): string {
  const units: Partial<Record<Kind, string>> = { percent: '%', duration: __('seconds', 'woonoow') };
  const unit = isMoney(kind) ? currencyOf(kind, currency) : units[kind];
  return unit ? `${label} (${unit})` : label;
}

export const topRowsNote = (rows: number, total: number): string =>
  /* translators: 1: how many rows are included, 2: how many there are. */
  sprintf(__('Covers the top %1$s of %2$s rows.', 'woonoow'), formatNumber(rows), formatNumber(total));

/** A file outlives the screen, so whatever the screen warns of stands above its header. */
export function exportCsv({ name, report, isSample }: Loaded, { id, columns, rows }: Panel, caveat?: string): void {
  const warnings = [
    isSample && __('Sample data: these are not your store’s figures.', 'woonoow'),
    !report.index.ready && __('These figures are incomplete.', 'woonoow'),
    caveat,
  ].filter((warning) => typeof warning === 'string');
  const header = columns.flatMap(({ label, kind, detail }) => [
    field(withUnit(label, kind, report.currency)),
    ...(detail ? [field(detail.label)] : []),
  ]);
  const cells = (row: unknown) =>
    columns.flatMap((column) => [
      field(column.value(row), column.kind),
      ...(column.detail ? [field(column.detail.value(row))] : []),
    ]);
  const lines = [...warnings.map((warning) => [field(warning)]), header, ...rows.map(cells)];

  const { date_start, date_end } = report.period;
  const filename = `${isSample ? 'sample-' : ''}${name}-${id.replaceAll('_', '-')}-${date_start}-${date_end}.csv`;
  // Without the mark, Excel reads UTF-8 in a legacy code page.
  saveFile(new File(['\uFEFF', ...lines.map((line) => `${line.join(',')}\r\n`)], filename, { type: 'text/csv' }));
  toast.success(__('Export downloaded', 'woonoow'), { description: caveat ?? filename });
}
