export const REPORTS = [
  'overview',
  'revenue',
  'orders',
  'products',
  'categories',
  'customers',
  'coupons',
  'taxes',
  'downloads',
  'stock',
];
