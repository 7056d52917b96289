import type { LocationSales, RateSales, TaxesReport } from '@sdk/generated/api';
import { __, countryName, locale } from '@sdk/i18n';
import { UNKNOWN } from '../format';
import { column, panel } from '../panel/columns';
import type { Definition } from '../types';
import { figure, LABELS, view } from './measures';

const TAXED = { tax_rate: '*' };
const target = { orders: TAXED };
const WITH_TAX = __('Orders with tax', 'woonoow');

const placeName = (country: string) => countryName(country) || __('No address', 'woonoow');

const formatRate = ({ rate }: RateSales) =>
  rate === null ? UNKNOWN : (Number(rate) / 100).toLocaleString(locale, { style: 'percent', maximumFractionDigits: 4 });

export const taxes: Definition<TaxesReport> = {
  title: __('Taxes', 'woonoow'),
  figures: () => [
    figure('total_tax', __('Total tax', 'woonoow'), 'money', __('Tax charged, less tax refunded.', 'woonoow'), {
      target,
      better: 'neither',
    }),
    figure('orders_with_tax', WITH_TAX, 'number', __('Counted orders that were charged any tax.', 'woonoow'), {
      target,
    }),
    figure('avg_tax_per_order', __('Average tax', 'woonoow'), 'money', __('Total tax per order with tax.', 'woonoow'), {
      target,
      better: 'neither',
    }),
  ],
  chart: {
    title: __('Tax over time', 'woonoow'),
    views: [view('tax', LABELS.tax, 'money', TAXED), view('orders', WITH_TAX, 'number', TAXED)],
  },
  panels: ({ by_rate, by_location }) => [
    panel<RateSales>({
      id: 'by_rate',
      title: __('By rate', 'woonoow'),
      note: __('Tax is what was charged less what was refunded.', 'woonoow'),
      rows: by_rate,
      target: ({ id, name }) => ({ orders: { tax_rate: String(id), tax_rate_label: name } }),
      columns: [
        column('name', __('Name', 'woonoow'), 'text'),
        { ...column('rate', __('Rate', 'woonoow'), 'percent'), text: formatRate },
        column('orders', LABELS.orders, 'number'),
        column('refunded', __('Refunded', 'woonoow'), 'money'),
        column('tax_amount', LABELS.tax, 'money'),
      ],
    }),
    panel<LocationSales>({
      id: 'by_location',
      title: __('By location', 'woonoow'),
      note: __('By the shipping address, or else the billing address.', 'woonoow'),
      rows: by_location,
      target: ({ country, state }) => ({
        orders: {
          location: `${country}:${state}`,
          location_label: [placeName(country), state].filter(Boolean).join(', '),
        },
      }),
      columns: [
        {
          label: __('Country', 'woonoow'),
          kind: 'text',
          value: ({ country }) => placeName(country),
          detail: { label: __('State', 'woonoow'), value: ({ state }) => state },
        },
        column('orders', LABELS.orders, 'number'),
        column('net', LABELS.net, 'money'),
        column('tax_amount', LABELS.tax, 'money'),
      ],
    }),
  ],
};
