import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { api, ok } from '../../support/api.ts';
import { REPORTS } from '../../support/reports.ts';

export const phpFile = (name: string) => fileURLToPath(new URL(`php/${name}.php`, import.meta.url));
export const report = (name: string, query: Record<string, unknown> = {}, client = api()) =>
  ok(client.get(`/analytics/${name}`, query));
export const days = (date_start: string, date_end = date_start) => ({ date_start, date_end });

export const cents = (amount: string | number) => Math.round(Number(amount) * 100) || 0;
export const sum = (rows: any[], key: string) => rows.reduce((total, row) => total + cents(row[key]), 0);

/** Every equation that holds within and between the reports. Returns the reports by name. */
export async function expectIdentities(query: Record<string, unknown>, client = api()): Promise<Record<string, any>> {
  const names = REPORTS.slice(0, 8);
  const answers = await Promise.all(names.map((name) => report(name, { ...query, limit: 10000 }, client)));
  const [overview, revenue, orders, products, categories, customers, coupons, taxes] = answers;
  const figure = (of: any, name: string) => cents(of.overview[name]);
  const equal = (what: string, ...values: number[]) =>
    expect(values, `${what} of ${JSON.stringify(query)}`).toEqual(values.map(() => values[0]));
  const [gross, refunds, net, tax, shipping, fees] = [
    'gross_revenue',
    'refunds',
    'net_revenue',
    'tax',
    'shipping',
    'fees',
  ].map((name) => figure(revenue, name)) as [number, number, number, number, number, number];

  expect(answers.map((answer) => answer.index.ready)).not.toContain(false);
  equal('the money', gross - refunds, net + tax + shipping);
  for (const [key, total] of Object.entries({
    gross,
    refunds,
    net,
    tax,
    shipping,
    orders: figure(revenue, 'total_orders'),
  })) {
    equal(
      key,
      total,
      sum(revenue.chart_data, key),
      sum(revenue.by_payment_method, key),
      sum(revenue.by_shipping_method, key),
    );
  }
  equal(
    'gross',
    gross,
    figure(overview, 'gross_revenue'),
    ...[overview.chart_data, orders.chart_data, orders.heat_map, orders.by_hour].map((rows) => sum(rows, 'gross')),
  );
  equal('net', net, figure(overview, 'net_revenue'), sum(taxes.by_location, 'net'));
  equal(
    'goods',
    net - fees,
    figure(products, 'revenue'),
    figure(categories, 'revenue'),
    ...[revenue.by_product, products.top_products, products.chart_data].map((rows) => sum(rows, 'revenue')),
  );
  equal(
    'units',
    figure(products, 'items_sold'),
    sum(products.top_products, 'items_sold'),
    sum(products.chart_data, 'items_sold'),
  );
  equal(
    'tax',
    tax,
    figure(taxes, 'total_tax'),
    sum(taxes.by_rate, 'tax_amount'),
    sum(taxes.by_location, 'tax_amount'),
    sum(taxes.chart_data, 'tax'),
  );
  equal(
    'orders',
    ...[revenue, overview, orders].map((each) => figure(each, 'total_orders')),
    ...[orders.by_day_of_week, orders.by_status.filter((row: any) => row.counted), customers.chart_data].map((rows) =>
      sum(rows, 'orders'),
    ),
  );
  equal(
    'discount',
    figure(coupons, 'total_discount'),
    sum(coupons.coupons, 'discount_amount'),
    sum(coupons.chart_data, 'discount'),
  );
  equal(
    'new',
    figure(customers, 'new_customers'),
    sum(customers.chart_data, 'new_customers'),
    sum(customers.acquisition_chart, 'new_customers'),
  );
  equal(
    'buyers',
    figure(customers, 'new_customers') + figure(customers, 'returning_customers'),
    customers.top_customers.length * 100,
  );
  equal('customers', figure(customers, 'total_customers'), sum(customers.ltv_distribution, 'customers'));
  if (revenue.comparison)
    equal('earlier net', figure(revenue.comparison, 'net_revenue'), sum(revenue.comparison.chart_data, 'net'));

  return Object.fromEntries(names.map((name, index) => [name, answers[index]]));
}
