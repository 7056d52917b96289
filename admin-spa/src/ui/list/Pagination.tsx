import { __, formatNumber, sprintf } from '@sdk/i18n';
import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from 'lucide-react';
import { Navigate } from 'react-router-dom';
import { IconButton } from '../Button';
import { Select } from '../Input';
import { PAGE_SIZES, type ListParams } from './useListParams';

/** While `busy`, the total is still that of the previous query. */
export function Pagination({ params, total, busy }: { params: ListParams; total: number; busy: boolean }) {
  const { page, perPage, change } = params;
  const last = Math.max(1, Math.ceil(total / perPage));
  // The last page can go, as when its rows have just been trashed.
  if (page > last && !busy)
    return <Navigate replace to={`?${[params.view, last > 1 && `page=${last}`].filter(Boolean).join('&')}`} />;

  const steps = [
    { to: 1, label: __('First page', 'woonoow'), icon: ChevronFirst, wide: true },
    { to: page - 1, label: __('Previous page', 'woonoow'), icon: ChevronLeft },
    { to: page + 1, label: __('Next page', 'woonoow'), icon: ChevronRight },
    { to: last, label: __('Last page', 'woonoow'), icon: ChevronLast, wide: true },
  ];
  const range = [(page - 1) * perPage + 1, Math.min(total, page * perPage), total].map(formatNumber);
  const sizes = [...new Set([...PAGE_SIZES, perPage])].map((size) => ({
    value: String(size),
    /* translators: %s: a number of rows. */
    label: sprintf(__('%s per page', 'woonoow'), formatNumber(size)),
  }));

  return (
    <nav
      aria-label={__('Pages of results', 'woonoow')}
      className="flex items-center gap-1 border-t py-2 ps-3.5 pe-2 sm:ps-4"
    >
      <p role="status" className="me-auto text-muted-foreground tabular-nums">
        {/* translators: 1: first row shown, 2: last row shown, 3: number of rows. */}
        {sprintf(__('%1$s–%2$s of %3$s', 'woonoow'), ...range)}
      </p>
      <Select
        aria-label={__('Rows per page', 'woonoow')}
        options={sizes}
        value={perPage}
        onChange={(event) => change({ per_page: event.target.value })}
        className="me-1 max-sm:hidden"
      />
      {steps.map(({ to, label, icon: Icon, wide }) => (
        <IconButton
          key={label}
          label={label}
          disabled={to === page || to < 1 || to > last}
          onClick={() => change({ page: to })}
          className={wide ? 'max-sm:hidden' : undefined}
        >
          <Icon aria-hidden className="rtl:rotate-180" />
        </IconButton>
      ))}
    </nav>
  );
}
