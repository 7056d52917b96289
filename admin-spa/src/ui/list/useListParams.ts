import { useSearchParams } from 'react-router-dom';

export const PAGE_SIZES = [20, 50, 100] as const;

export type ParamChanges = Record<string, string | number | undefined>;

export interface Sort {
  by: string;
  order: 'asc' | 'desc';
}

export interface ListParams {
  /** Every parameter of the address that has a value. */
  values: Partial<Record<string, string>>;
  page: number;
  perPage: number;
  /** The query string without the page, in a fixed order: what a saved view holds. */
  view: string;
  /** Goes back to the first page, unless `page` is among the changes. */
  change(changes: ParamChanges, options?: { replace?: boolean }): void;
  showView(view: string): void;
}

function wholeNumber(text: string | undefined, max: number): number | undefined {
  return /^[1-9]\d*$/.test(text ?? '') ? Math.min(Number(text), max) : undefined;
}

/** A list's filters, sort and page, which live in the URL. */
export function useListParams(): ListParams {
  const [params, setParams] = useSearchParams();
  const values = Object.fromEntries([...params].filter(([, value]) => value !== ''));
  const view = new URLSearchParams(values);
  view.delete('page');
  view.sort();

  return {
    values,
    page: wholeNumber(values.page, 1_000_000) ?? 1,
    perPage: wholeNumber(values.per_page, 100) ?? PAGE_SIZES[0],
    view: String(view),
    change(changes, { replace = false } = {}) {
      const next = new URLSearchParams(view);
      for (const [name, value = ''] of Object.entries(changes)) {
        if (value === '' || (name === 'page' && value === 1)) next.delete(name);
        else next.set(name, String(value));
      }
      if (String(next) === String(params)) return;
      setParams(next, { replace, preventScrollReset: !('page' in changes) });
    },
    showView: (query) => setParams(query),
  };
}
