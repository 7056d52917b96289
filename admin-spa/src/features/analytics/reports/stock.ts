import type { StockReport } from '@sdk/generated/api';
import { __ } from '@sdk/i18n';
import type { Definition } from '../types';
import { figure, ITEMS_SOLD, LABELS, LOW_STOCK, OUT_OF_STOCK, view } from './measures';
import { stockPanel } from './panels';

const NOW = { storeLevel: true };
const ANY_CURRENCY = { currency: undefined };

export const stock: Definition<StockReport> = {
  title: __('Stock', 'woonoow'),
  figures: () => [
    figure(
      'stock_value',
      __('Stock value', 'woonoow'),
      'price',
      __('Units in stock at today’s prices, in the store’s currency.', 'woonoow'),
      NOW,
    ),
    figure(
      'in_stock_count',
      __('In stock', 'woonoow'),
      'number',
      __('Products and variations that are in stock now.', 'woonoow'),
      NOW,
    ),
    LOW_STOCK,
    OUT_OF_STOCK,
    figure(
      'backorder_count',
      __('On backorder', 'woonoow'),
      'number',
      __('Products and variations that are sold on backorder now.', 'woonoow'),
      NOW,
    ),
    { ...ITEMS_SOLD, target: { orders: ANY_CURRENCY } },
  ],
  chart: {
    title: __('Items sold over time', 'woonoow'),
    views: [view('items_sold', LABELS.items, 'number', ANY_CURRENCY)],
  },
  panels: (report) => [
    stockPanel(['stock_quantity', 'days_of_cover'], {
      id: 'low_stock',
      title: LOW_STOCK.label,
      empty: __('Nothing is running low.', 'woonoow'),
      rows: report.low_stock,
    }),
    stockPanel(['items_sold'], {
      id: 'out_of_stock',
      title: OUT_OF_STOCK.label,
      empty: __('Nothing is out of stock.', 'woonoow'),
      rows: report.out_of_stock,
    }),
    stockPanel(['stock_quantity', 'items_sold', 'value'], {
      id: 'slow_movers',
      title: __('Slow movers', 'woonoow'),
      note: __('No sale in the period, or stock for more than 90 days.', 'woonoow'),
      rows: report.slow_movers,
    }),
    stockPanel(['stock_quantity', 'items_sold', 'days_of_cover'], {
      id: 'days_of_cover',
      title: __('Days of cover', 'woonoow'),
      note: __('How long stock lasts at the period’s rate of sale.', 'woonoow'),
      rows: report.days_of_cover,
    }),
  ],
};
