import { Badge, Card, Money } from '@/ui';
import { formatShortDate } from '@sdk/dates';
import type { Order } from '@sdk/generated/api';
import { __, formatNumber, sprintf } from '@sdk/i18n';
import { Link } from 'react-router-dom';
import { useOrderCache } from '../api';
import { customerName } from '../customerName';
import { OrderStatusBadge } from '../OrderStatusBadge';
import { Copyable, Phone } from './parts';

export function CustomerCard({ order }: { order: Order }) {
  const { customer, billing } = order;
  const name = customerName(order);
  const kind = order.customer_id ? __('Member', 'woonoow') : __('Guest', 'woonoow');

  return (
    <Card flush title={__('Customer', 'woonoow')}>
      <div className="grid grid-cols-1 px-4 pb-3.5 sm:gap-1.5">
        <div className="flex items-center justify-between gap-2">
          <bdi className="min-w-0 font-medium wrap-anywhere">
            {customer.edit_url ? (
              <a href={customer.edit_url} className="hover:underline">
                {name}
              </a>
            ) : (
              name
            )}
          </bdi>
          {kind !== name && <Badge>{kind}</Badge>}
        </div>
        {billing.email && (
          <Copyable name={__('Email', 'woonoow')} text={billing.email} className="-me-1.5 justify-between">
            <a href={`mailto:${encodeURIComponent(billing.email).replace('%40', '@')}`} className="ui-link">
              {billing.email}
            </a>
          </Copyable>
        )}
        {billing.phone && (
          <Copyable name={__('Phone', 'woonoow')} text={billing.phone} className="-me-1.5 justify-between">
            <Phone number={billing.phone} />
          </Copyable>
        )}
      </div>
      {(order.customer_id > 0 || billing.email) && <History order={order} name={name} />}
    </Card>
  );
}

function History({ order, name }: { order: Order; name: string }) {
  const { prefetch } = useOrderCache();
  const { order_count: count, total_spent: spent, first_order: first, recent_orders: others } = order.customer;
  if (others.length === 0) {
    return <p className="border-t px-4 py-3 text-muted-foreground">{__('No other orders.', 'woonoow')}</p>;
  }
  const filter = new URLSearchParams({
    customer: String(order.customer_id || order.billing.email),
    customer_label: name,
  });
  const figures = [
    [__('Orders', 'woonoow'), formatNumber(count)],
    [__('Spent', 'woonoow'), <Money key="spent" amount={spent} currency={order.currency} />],
    [__('First order', 'woonoow'), first ? formatShortDate(first) : '–'],
  ] as const;

  return (
    <div className="border-t px-4 py-3">
      <dl className="flex flex-wrap justify-between gap-x-4 gap-y-2">
        {figures.map(([label, value]) => (
          <div key={label}>
            <dt className="text-xs text-muted-foreground">{label}</dt>
            <dd className="font-semibold">
              <bdi>{value}</bdi>
            </dd>
          </div>
        ))}
      </dl>
      <ul aria-label={__('Other orders', 'woonoow')} className="-mx-2 my-2">
        {others.map((other) => (
          <li key={other.id}>
            <Link
              to={`/orders/${other.id}`}
              onPointerEnter={() => prefetch(other.id)}
              onFocus={() => prefetch(other.id)}
              className="flex min-h-11 items-center gap-2 rounded-md px-2 hover:bg-muted sm:min-h-8"
            >
              <bdi className="truncate font-medium">
                {/* translators: %s: an order number. */ sprintf(__('#%s', 'woonoow'), other.number)}
              </bdi>
              <OrderStatusBadge status={other.status} label={other.status_label} />
              <span className="ms-auto">
                <Money amount={other.totals.total} currency={other.currency} />
              </span>
            </Link>
          </li>
        ))}
      </ul>
      <Link to={`/orders?${filter}`} className="ui-link">
        {__('All orders of this customer', 'woonoow')}
      </Link>
    </div>
  );
}
