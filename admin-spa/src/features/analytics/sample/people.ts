import { addDays, today } from '@sdk/dates';
import type { Cohort, CustomerSales, CustomersReport } from '@sdk/generated/api';
import type { Frame, Slice } from './envelope';
import { groups, money, person, ratio, total, type Sale } from './shop';

const LIMITS = { vip_orders: 10, vip_spend: 60_000, at_risk_days: 90 };
const BAND = 10_000;

const byCustomer = (sales: Sale[]) => groups(sales, ({ customer }) => customer);
const spent = (sales: Sale[]) => total(sales, ({ gross, refunds }) => gross - refunds);
const lifetimes = (history: Sale[]) => new Map(byCustomer(history.filter(({ counted }) => counted)));

export function customerRows({ sales }: Slice, history: Sale[]): CustomerSales[] {
  const ever = lifetimes(history);
  return byCustomer(sales)
    .sort(([, a], [, b]) => spent(b) - spent(a))
    .map(([id, own]) => ({
      ...person(id),
      orders: own.length,
      spent: money(spent(own)),
      lifetime_value: money(spent(ever.get(id) ?? [])),
    }));
}

function arrivals({ sales }: Slice) {
  const new_customers = sales.filter(({ isFirst }) => isFirst).length;
  return { new_customers, returning_customers: byCustomer(sales).length - new_customers };
}

function cohorts({ date_end }: Slice, everyone: Sale[][]): Cohort[] {
  const monthOf = (day = '') => Number(day.slice(0, 4)) * 12 + Number(day.slice(5, 7));
  const last = monthOf(date_end);
  return groups(everyone, ([first]) => `${first?.day.slice(0, 8)}01`)
    .filter(([month]) => monthOf(month) <= last && monthOf(month) > last - 12)
    .map(([month, members]) => ({
      month,
      customers: members.length,
      returned: Array.from(
        { length: last - monthOf(month) },
        (_, index) =>
          members.filter((orders) => orders.some(({ day }) => monthOf(day) === monthOf(month) + index + 1)).length,
      ),
    }));
}

export function customers({ envelope, chart, history, now }: Frame): CustomersReport {
  const everyone = [...lifetimes(history).values()];
  const howMany = (test: (orders: Sale[]) => boolean) => everyone.filter(test).length;
  const quietSince = addDays(history.at(-1)?.day ?? today(), -LIMITS.at_risk_days);
  const whole = {
    one_time: howMany(({ length }) => length === 1),
    repeat: howMany(({ length }) => length > 1),
    vip: howMany((orders) => orders.length >= LIMITS.vip_orders || spent(orders) > LIMITS.vip_spend),
    at_risk: howMany((orders) => orders.every(({ day }) => day <= quietSince)),
  };
  const bandOf = (orders: Sale[]) => Math.floor(spent(orders) / BAND);

  return {
    ...envelope(
      (slice) => ({
        ...arrivals(slice),
        retention_rate: ratio(arrivals(slice).returning_customers, byCustomer(slice.sales).length, 100),
      }),
      (slice) => ({ ...arrivals(slice), orders: slice.sales.length }),
      {
        ...whole,
        total_customers: everyone.length,
        avg_ltv: money(spent(everyone.flat()), everyone.length),
        avg_orders_per_customer: ratio(everyone.flat().length, everyone.length),
      },
    ),
    segments: [
      { id: 'new', store_level: false, customers: arrivals(now).new_customers },
      { id: 'returning', store_level: false, customers: arrivals(now).returning_customers },
      ...(['one_time', 'repeat', 'vip', 'at_risk'] as const).map((id) => ({
        id,
        store_level: true,
        customers: whole[id],
      })),
    ],
    limits: { ...LIMITS, vip_spend: money(LIMITS.vip_spend) },
    top_customers: customerRows(now, history),
    acquisition_chart: chart(arrivals),
    ltv_distribution: Array.from({ length: Math.max(...everyone.map(bandOf)) + 1 }, (_, band) => ({
      from: money(band * BAND),
      to: money((band + 1) * BAND),
      customers: howMany((orders) => bandOf(orders) === band),
    })),
    cohorts: cohorts(now, everyone),
  };
}
