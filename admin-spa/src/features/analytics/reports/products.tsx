import { IconButton, toast } from '@/ui';
import { useListParams } from '@/ui/list';
import type { CategoriesReport, ProductsBucket, ProductsReport } from '@sdk/generated/api';
import { __, sprintf } from '@sdk/i18n';
import { ChartLine } from 'lucide-react';
import { TimeChart } from '../panel/charts';
import { panel, STEP_COLUMNS } from '../panel/columns';
import type { Definition } from '../types';
import { COUNTED, figure, ITEMS_SOLD, LABELS, LOW_STOCK, OUT_OF_STOCK, STOCK_REPORT, view } from './measures';
import { categoryPanel, productPanel } from './panels';

const FIRST_TRENDS = 3;
const MAX_TRENDS = 6;

const SALES: Pick<Definition<CategoriesReport>, 'chart'> & {
  figures(): ReturnType<Definition<CategoriesReport>['figures']>;
} = {
  figures: () => [
    ITEMS_SOLD,
    figure(
      'revenue',
      __('Product revenue', 'woonoow'),
      'money',
      __('Goods after discounts and refunds, without tax, shipping and fees.', 'woonoow'),
      { target: COUNTED },
    ),
    figure('avg_price', __('Average price', 'woonoow'), 'money', __('Product revenue per item sold.', 'woonoow'), {
      target: COUNTED,
    }),
    { ...LOW_STOCK, target: STOCK_REPORT },
    { ...OUT_OF_STOCK, target: STOCK_REPORT },
  ],
  chart: {
    title: __('Product sales over time', 'woonoow'),
    views: [
      view('revenue', __('Product revenue', 'woonoow'), 'money', {}),
      view('items_sold', LABELS.items, 'number', {}),
    ],
  },
};

/** Those in the address, or else the best sellers. */
function chosenProducts({ top_products }: ProductsReport, listed: string | undefined): number[] {
  const ids = listed?.split(',').map(Number) ?? top_products.map(({ id }) => id);
  return ids.filter((id) => Number.isInteger(id) && id > 0).slice(0, listed ? MAX_TRENDS : FIRST_TRENDS);
}

function TrendToggle({ product, chosen }: { product: { id: number; name: string }; chosen: number[] }) {
  const { change } = useListParams();
  const isChosen = chosen.includes(product.id);

  function toggle() {
    const next = isChosen ? chosen.filter((id) => id !== product.id) : [...chosen, product.id];
    if (next.length <= MAX_TRENDS) return change({ products: next.join(',') || 'none' }, { replace: true });
    /* translators: %d: a number of products. */
    toast.info(sprintf(__('Up to %d products can be compared. Take one off first.', 'woonoow'), MAX_TRENDS));
  }

  return (
    <IconButton
      size="icon-sm"
      /* translators: %s: a product's name. */
      label={sprintf(__('Show the trend of %s', 'woonoow'), product.name)}
      aria-pressed={isChosen}
      className="border-transparent bg-clip-padding aria-pressed:bg-primary-soft aria-pressed:text-link max-sm:rounded-2xl max-sm:border-8"
      onClick={toggle}
    >
      <ChartLine aria-hidden />
    </IconButton>
  );
}

function trendsPanel({ trends, chart_data }: ProductsReport, chosen: number[]) {
  const title = __('Product trends', 'woonoow');
  const lines = trends.map(({ name, chart_data: steps }) => ({
    label: name,
    kind: 'money' as const,
    shape: 'line' as const,
    values: steps.map(({ revenue }) => revenue),
  }));
  return panel<ProductsBucket & { index: number }>({
    id: 'trends',
    needs: chosen.length > 0 ? { products: chosen, limit: 1, compare: 'none' } : undefined,
    title,
    note: __('Net revenue of the products chosen in the table above.', 'woonoow'),
    empty: __('Choose products with the button at the end of their rows.', 'woonoow'),
    wide: true,
    rows: trends.length > 0 ? chart_data.map((step, index) => ({ ...step, index })) : [],
    columns: [
      ...STEP_COLUMNS,
      ...lines.map(({ label, kind, values }) => ({
        label,
        kind,
        value: ({ index }: { index: number }) => values[index] ?? null,
      })),
    ],
    picture: <TimeChart label={title} steps={chart_data} lines={lines} />,
  });
}

export const products: Definition<ProductsReport> = {
  ...SALES,
  title: __('Products', 'woonoow'),
  panels: (report, address) => [
    productPanel('top_products', __('Top products', 'woonoow'), report.top_products, {
      wide: true,
      action: (product) =>
        product.id > 0 && <TrendToggle product={product} chosen={chosenProducts(report, address.products)} />,
    }),
    trendsPanel(report, chosenProducts(report, address.products)),
    productPanel('variations', __('Variations', 'woonoow'), report.variations, { wide: true }),
  ],
};

export const categories: Definition<CategoriesReport> = {
  ...SALES,
  title: __('Categories', 'woonoow'),
  panels: (report) => [categoryPanel(report.by_category, true)],
};
