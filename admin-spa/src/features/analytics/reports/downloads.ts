import type { CustomerDownloads, DownloadsReport, ProductDownloads } from '@sdk/generated/api';
import { __ } from '@sdk/i18n';
import { column, panel } from '../panel/columns';
import type { Definition, Target } from '../types';
import { figure, LABELS, view } from './measures';
import { CUSTOMER, ordersOfCustomer, ordersOfProduct } from './panels';

const DOWNLOADS = __('Downloads', 'woonoow');
const COUNTS = [
  column('downloads', DOWNLOADS, 'number'),
  column('unique_downloads', __('Unique', 'woonoow'), 'number'),
];

/** A file fetched in the period may have been bought long before it, and in any currency. */
const ofAllTime = (target: Target | undefined): Target | undefined =>
  target && 'orders' in target
    ? { orders: { ...target.orders, date_start: undefined, date_end: undefined, currency: undefined } }
    : target;

export const downloads: Definition<DownloadsReport> = {
  title: DOWNLOADS,
  figures: () => [
    figure('total_downloads', DOWNLOADS, 'number', __('How often a bought file was fetched in the period.', 'woonoow')),
    figure(
      'unique_downloads',
      __('Unique downloads', 'woonoow'),
      'number',
      __('Each bought file once, however often it was fetched.', 'woonoow'),
    ),
    figure('customers', LABELS.customers, 'number', __('Customers who fetched a file in the period.', 'woonoow')),
    figure(
      'downloads_per_customer',
      __('Per customer', 'woonoow'),
      'number',
      __('Downloads per customer who fetched a file.', 'woonoow'),
      { better: 'neither' },
    ),
  ],
  chart: { title: __('Downloads over time', 'woonoow'), views: [view('downloads', DOWNLOADS, 'number')] },
  panels: (report) => [
    panel<ProductDownloads>({
      id: 'by_product',
      title: __('By product', 'woonoow'),
      rows: report.by_product,
      target: (product) => ofAllTime(ordersOfProduct(product)),
      columns: [
        column('name', __('Product', 'woonoow'), 'text'),
        ...COUNTS,
        column('customers', LABELS.customers, 'number'),
      ],
    }),
    panel<CustomerDownloads>({
      id: 'by_customer',
      title: __('By customer', 'woonoow'),
      rows: report.by_customer,
      target: (customer) => ofAllTime(ordersOfCustomer(customer)),
      columns: [CUSTOMER, ...COUNTS],
    }),
  ],
};
