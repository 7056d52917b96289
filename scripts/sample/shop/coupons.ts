import { serialize } from 'php-serialize';
import { DAY } from '../clock.ts';
import type { Sequence } from '../db/database.ts';
import { addMeta } from '../db/writer.ts';
import { yesNo } from '../text.ts';
import { addPost, type Site } from '../site.ts';

export interface Coupon {
  id: number;
  code: string;
  description: string;
  type: 'percent' | 'fixed_cart' | 'fixed_product';
  /** Percent, or whole dollars. */
  amount: number;
  /** Cents of goods, before discounts. */
  minimum?: number;
  category?: string;
  freeShipping?: boolean;
  from: number;
  expires?: number;
  appeal: number;
}

export function makeCoupons(postIds: Sequence, opened: number, now: number): Coupon[] {
  const coupons: Omit<Coupon, 'id'>[] = [
    {
      code: 'welcome10',
      description: '10% off for newsletter readers',
      type: 'percent',
      amount: 10,
      from: opened,
      appeal: 6,
    },
    {
      code: 'take15',
      description: '$15 off orders of $75 or more',
      type: 'fixed_cart',
      amount: 15,
      minimum: 7500,
      from: opened,
      appeal: 4,
    },
    {
      code: 'kitchen3',
      description: '$3 off each kitchen item',
      type: 'fixed_product',
      amount: 3,
      category: 'Kitchen',
      from: opened,
      appeal: 3,
    },
    {
      code: 'freeship',
      description: 'Free shipping to the US and Europe',
      type: 'fixed_cart',
      amount: 0,
      freeShipping: true,
      from: opened,
      appeal: 3,
    },
    {
      code: 'birthday25',
      description: 'Our anniversary sale',
      type: 'percent',
      amount: 25,
      from: now - 150 * DAY,
      expires: now - 120 * DAY,
      appeal: 30,
    },
  ];
  return coupons.map((coupon) => ({ ...coupon, id: postIds.next() }));
}

export function addCoupon(site: Site, coupon: Coupon, uses: number, categoryId?: number): void {
  addPost(site, coupon.id, 'shop_coupon', coupon.from, {
    post_title: coupon.code,
    post_name: coupon.code,
    post_excerpt: coupon.description,
  });
  addMeta(site.sink, 'postmeta', coupon.id, {
    discount_type: coupon.type,
    coupon_amount: coupon.amount,
    individual_use: 'no',
    usage_limit: 0,
    usage_limit_per_user: 0,
    limit_usage_to_x_items: null,
    usage_count: uses,
    date_expires: coupon.expires ?? null,
    free_shipping: yesNo(coupon.freeShipping ?? false),
    exclude_sale_items: 'no',
    minimum_amount: coupon.minimum && coupon.minimum / 100,
    product_categories: categoryId && serialize([categoryId]),
  });
}
