import type { CouponSales, CouponsReport } from '@sdk/generated/api';
import { __ } from '@sdk/i18n';
import { formatValue, UNKNOWN } from '../format';
import { column, panel } from '../panel/columns';
import type { Definition } from '../types';
import { figure, LABELS, view } from './measures';

const ANY = { coupon: '*' };
const target = { orders: ANY };
const DISCOUNT = __('Discount', 'woonoow');
const USES = __('Uses', 'woonoow');

export const coupons: Definition<CouponsReport> = {
  title: __('Coupons', 'woonoow'),
  figures: () => [
    figure(
      'total_discount',
      __('Total discount', 'woonoow'),
      'money',
      __('What coupons took off counted orders. Refunds do not reduce it.', 'woonoow'),
      { target, better: 'neither' },
    ),
    figure(
      'coupons_used',
      __('Coupons used', 'woonoow'),
      'number',
      __('How often a coupon was used. An order with two coupons counts twice.', 'woonoow'),
      { target },
    ),
    figure(
      'revenue_with_coupons',
      __('Revenue with coupons', 'woonoow'),
      'money',
      __('Net revenue of the orders that used a coupon.', 'woonoow'),
      { target },
    ),
    figure(
      'avg_discount_per_order',
      __('Average discount', 'woonoow'),
      'money',
      __('Total discount per order with a coupon.', 'woonoow'),
      { target, better: 'neither' },
    ),
  ],
  chart: {
    title: __('Coupons over time', 'woonoow'),
    views: [
      view('discount', DISCOUNT, 'money', ANY),
      view('uses', USES, 'number', ANY),
      view('revenue', LABELS.net, 'money', ANY),
    ],
  },
  panels: (report) => [
    panel<CouponSales>({
      id: 'coupons',
      title: __('By coupon', 'woonoow'),
      note: __('Return is the net revenue of the orders that used a coupon, per unit of discount.', 'woonoow'),
      wide: true,
      rows: report.coupons,
      target: ({ code }) => ({ orders: { coupon: code } }),
      columns: [
        column('code', __('Code', 'woonoow'), 'text'),
        column('uses', USES, 'number'),
        column('discount_amount', DISCOUNT, 'money'),
        column('revenue_generated', LABELS.net, 'money', { bar: true }),
        {
          ...column('roi', __('Return', 'woonoow'), 'number'),
          text: ({ roi }) => (roi === null ? UNKNOWN : `${formatValue(roi, 'number')}×`),
        },
      ],
    }),
  ],
};
