import { store } from '@sdk/boot';
import type { CouponsReport, OrdersReport, OverviewReport, RevenueReport, TaxesReport } from '@sdk/generated/api';
import type { Frame, Slice } from './envelope';
import { categoryRows, itemsSold, productRows, stockRows } from './goods';
import { customerRows } from './people';
import { groups, money, PAYMENTS, person, ratio, STATUSES, total, type Sale } from './shop';

const cents = (sales: Sale[], key: 'gross' | 'net' | 'tax' | 'shipping' | 'refunds') =>
  total(sales, (sale) => sale[key]);
const withStatus = (sales: Sale[], status: string) => sales.filter((sale) => sale.status === status);

const amounts = (sales: Sale[]) => ({
  orders: sales.length,
  gross: money(cents(sales, 'gross')),
  net: money(cents(sales, 'net')),
  tax: money(cents(sales, 'tax')),
  shipping: money(cents(sales, 'shipping')),
  refunds: money(cents(sales, 'refunds')),
  avg_order_value: money(cents(sales, 'gross'), sales.length),
});

function totals({ sales }: Slice) {
  const { gross, net, orders: total_orders, ...rest } = amounts(sales);
  return { ...rest, total_orders, gross_revenue: gross, net_revenue: net, fees: money(0) };
}

const statusRows = ({ all }: Slice) =>
  STATUSES.map((status) => ({ ...status, ...amounts(withStatus(all, status.status)) }));

/** Only what the overview shows of an order. */
const recentOrders = (history: Sale[]) =>
  history
    .slice(-5)
    .reverse()
    .map(({ id, customer, status, label, gross }, index) => ({
      ...{ id, status, number: String(id), status_label: label, currency: store().currency },
      date_created: new Date(Date.now() - (index + 1) * 2_220_000).toISOString(),
      billing: person(customer),
      totals: { total: money(gross) },
    }));

export function overview({
  envelope,
  history,
  now,
}: Frame): Omit<OverviewReport, 'recent_orders'> & { recent_orders: object[] } {
  const perOrder = (slice: Slice) => ({ items_per_order: ratio(itemsSold(slice), slice.sales.length) });
  return {
    ...envelope(
      (slice) => ({ ...totals(slice), ...perOrder(slice), conversion_rate: null }),
      (slice) => ({ ...amounts(slice.sales), ...perOrder(slice) }),
    ),
    conversion_basis: 'none',
    by_status: statusRows(now),
    top_products: productRows(now),
    top_customers: customerRows(now, history),
    recent_orders: recentOrders(history),
    low_stock: stockRows(now),
  };
}

export function revenue({ envelope, now }: Frame): RevenueReport {
  const methods = (key: 'payment' | 'delivery') =>
    groups(now.sales, (sale) => sale[key])
      .sort(([, a], [, b]) => cents(b, 'net') - cents(a, 'net'))
      .map(([name, sales]) => ({ id: name, name, ...amounts(sales) }));
  return {
    ...envelope(totals, ({ sales }) => amounts(sales)),
    by_product: productRows(now),
    by_category: categoryRows(now),
    by_payment_method: methods('payment'),
    by_shipping_method: methods('delivery'),
  };
}

export function orders({ envelope, now }: Frame): OrdersReport {
  const hours = Array.from({ length: 24 }, (_, hour) => hour);
  const weekdays = Array.from({ length: 7 }, (_, day) => (day + store().start_of_week) % 7);
  const on = (weekday: number) => now.sales.filter(({ day }) => new Date(day).getUTCDay() === weekday);
  const byHour = (sales: Sale[]) =>
    hours.map((hour) => ({ hour, ...amounts(sales.filter((sale) => sale.hour === hour)) }));
  const ended = ({ all }: Slice) => ({
    completed: withStatus(all, 'completed').length,
    cancelled: withStatus(all, 'cancelled').length,
  });

  return {
    ...envelope(
      (slice) => {
        const done = withStatus(slice.sales, 'completed');
        return {
          ...totals(slice),
          fulfillment_rate: ratio(ended(slice).completed, slice.all.length, 100),
          cancellation_rate: ratio(ended(slice).cancelled, slice.all.length, 100),
          avg_processing_time: done.length ? Math.round(total(done, ({ seconds }) => seconds) / done.length) : null,
        };
      },
      (slice) => ({ ...amounts(slice.sales), ...ended(slice) }),
    ),
    by_status: statusRows(now),
    by_hour: byHour(now.sales),
    by_day_of_week: weekdays.map((weekday) => ({ weekday, ...amounts(on(weekday)) })),
    heat_map: weekdays.flatMap((weekday) => byHour(on(weekday)).map((slot) => ({ weekday, ...slot }))),
    payment_methods: PAYMENTS.map((name) => ({ id: name, name })),
  };
}

export function coupons({ envelope, now }: Frame): CouponsReport {
  const used = ({ sales }: Slice) => sales.filter(({ coupon }) => coupon);
  const discount = (sales: Sale[]) => total(sales, ({ lines }) => total(lines, (line) => line.discount));
  const series = (sales: Sale[]) => ({
    discount: money(discount(sales)),
    revenue: money(cents(sales, 'net')),
    uses: sales.length,
    orders: sales.length,
  });
  return {
    ...envelope(
      (slice) => {
        const { discount: total_discount, revenue: revenue_with_coupons, uses } = series(used(slice));
        return {
          total_discount,
          revenue_with_coupons,
          coupons_used: uses,
          orders_with_coupons: uses,
          avg_discount_per_order: money(discount(used(slice)), uses),
        };
      },
      (slice) => series(used(slice)),
    ),
    coupons: groups(used(now), ({ coupon }) => coupon ?? '').map(([code, sales]) => ({
      code,
      uses: sales.length,
      discount_amount: series(sales).discount,
      revenue_generated: series(sales).revenue,
      roi: ratio(cents(sales, 'net'), discount(sales)),
    })),
  };
}

export function taxes({ envelope, now }: Frame): TaxesReport {
  const rows = groups(now.sales, ({ place }) => place).map(([place, sales]) => ({
    ...place,
    ...amounts(sales),
    rate: String(place.percent),
    tax_amount: money(cents(sales, 'tax')),
    refunded: money(total(sales, ({ tax, taxCharged }) => taxCharged - tax)),
  }));
  return {
    ...envelope(
      ({ sales }) => ({
        total_tax: money(cents(sales, 'tax')),
        orders_with_tax: sales.length,
        avg_tax_per_order: money(cents(sales, 'tax'), sales.length),
      }),
      ({ sales }) => amounts(sales),
    ),
    by_rate: rows,
    by_location: rows,
  };
}
