import { formatDate } from '@sdk/dates';
import type { OrderDocument, OrderItem, PrintStore } from '@sdk/generated/api';
import { __, sprintf } from '@sdk/i18n';
import type { ReactNode } from 'react';
import { unrefundedQty } from '../detail/figures';
import { orderTitle } from '../detail/orderTitle';

export interface DocumentProps {
  order: OrderDocument;
  store: PrintStore;
}

/** What goes into the parcel. */
export const goodsOf = (order: OrderDocument): OrderItem[] =>
  order.items.filter((item) => !item.virtual && unrefundedQty(item) > 0);

export const unitsOf = (order: OrderDocument): number =>
  goodsOf(order).reduce((units, item) => units + unrefundedQty(item), 0);

export function Lines({ lines }: { lines: string[] }) {
  return lines.filter(Boolean).map((line, index) => (
    <div key={index}>
      <bdi>{line}</bdi>
    </div>
  ));
}

export function Block({ title, className, children }: { title: string; className?: string; children: ReactNode }) {
  return (
    <section className={className}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}

/** A full page with the store's letterhead. */
export function Paper({ order, store, title, children }: DocumentProps & { title: string; children: ReactNode }) {
  return (
    <article className="paper">
      <header>
        <div>
          <h1>{title}</h1>
          <p className="strong">{orderTitle(order)}</p>
          {order.date_created && <Lines lines={[formatDate(order.date_created)]} />}
        </div>
        <div className="end">
          {store.logo && <img src={store.logo} alt="" />}
          <p className="store">{store.name}</p>
          <div className="quiet">
            <Lines lines={store.address_lines} />
          </div>
        </div>
      </header>
      {children}
      <footer>
        <span>{__('Thank you for your order.', 'woonoow')}</span>
        <bdi>{[store.url.replace(/^https?:\/\/|\/$/g, ''), store.email].filter(Boolean).join(' · ')}</bdi>
      </footer>
    </article>
  );
}

export function ItemName({ item, withSku }: { item: OrderItem; withSku?: boolean }) {
  const facts = withSku && item.sku ? [...item.meta, { label: __('SKU', 'woonoow'), value: item.sku }] : item.meta;
  return (
    <>
      <bdi className="strong">{item.name}</bdi>
      <div className="quiet small text">
        <bdi>{facts.map(({ label, value }) => `${label}: ${value}`).join(' · ')}</bdi>
      </div>
    </>
  );
}

/** A table's head repeats on every page, so this names the order on the later pages of a long one. */
export function ItemsHeading({ order }: { order: OrderDocument }) {
  /* translators: %s: an order number. */
  return <th>{sprintf(__('Items of order #%s', 'woonoow'), order.number)}</th>;
}

/** What follows the items: the totals, with the customer's note and any `more` beside them. */
export function Closing({ order, more, children }: { order: OrderDocument; more?: ReactNode; children: ReactNode }) {
  return (
    <div className="closing">
      <div>
        {more}
        {order.customer_note && (
          <Block title={__('Note from the customer', 'woonoow')}>
            <p className="text">
              <bdi>{order.customer_note}</bdi>
            </p>
          </Block>
        )}
      </div>
      <dl className="totals">{children}</dl>
    </div>
  );
}
