import { local, utc } from '../clock.ts';
import { addMeta } from '../db/writer.ts';
import { dollars, microDollars, price } from '../money.ts';
import type { Address } from '../people/person.ts';
import { GATEWAY_TITLES } from '../shop/payments.ts';
import { addPost, type Site } from '../site.ts';
import { taxOn } from './cart.ts';
import { addOrderItems, addRefundItems, refundedParts, type ItemIds } from './item-rows.ts';
import type { Order } from './orders.ts';
import type { Note, Outcome } from './outcome.ts';
import { reportOrder, reportRefund } from './report-rows.ts';
import type { Refund } from './story.ts';

const PLACEHOLDER = 'shop_order_placehold';
/** How often buyers fetch a file, in turn, and how many seconds after they may. */
const DOWNLOAD_COUNTS = [1, 2, 1, 0, 1, 3, 1];
const DOWNLOAD_DELAYS = [240, 190_000, 2_100_000];
const NO_ADDRESS_INDEX = ' '.repeat(9);

function addAddress(site: Site, id: number, type: string, address: Address, email = '', phone = ''): string {
  const { first_name, last_name, company, address_1, address_2, city, state, postcode, country } = address;
  site.sink.add('wc_order_addresses', {
    order_id: id,
    address_type: type,
    first_name,
    last_name,
    company: company || null,
    address_1,
    address_2: address_2 || null,
    city,
    state: state || null,
    postcode: postcode || null,
    country,
    email: email || null,
    phone: phone || null,
  });
  return [...Object.values(address), ...(email ? [email] : []), phone].join(' ');
}

function addNote(site: Site, orderId: number, note: Note): void {
  const id = site.ids.comment.next();
  site.sink.add('comments', {
    comment_ID: id,
    comment_post_ID: orderId,
    comment_author: note.byStaff ? site.staff.name : 'WooCommerce',
    comment_author_email: note.byStaff ? site.staff.email : `woocommerce@${site.url.split('/')[2]?.replace(':', '')}`,
    comment_date: local(note.at),
    comment_date_gmt: utc(note.at),
    comment_content: note.text,
    comment_agent: 'WooCommerce',
    comment_type: 'order_note',
  });
  if (note.toCustomer) addMeta(site.sink, 'commentmeta', id, { is_customer_note: 1 });
}

function addDownloadPermissions(site: Site, id: number, { cart, customer, key }: Order, granted: number): void {
  for (const { offer } of cart.lines) {
    if (!offer.product.downloadId) continue;
    const permission_id = site.ids.permission.next();
    const times = DOWNLOAD_DELAYS.slice(0, DOWNLOAD_COUNTS[permission_id % DOWNLOAD_COUNTS.length])
      .map((delay) => granted + delay)
      .filter((time) => time <= site.now);
    for (const time of times) {
      site.sink.add('wc_download_log', { timestamp: utc(time), permission_id, user_id: customer.userId || null });
    }
    site.sink.add('woocommerce_downloadable_product_permissions', {
      permission_id,
      download_count: times.length,
      download_id: offer.product.downloadId,
      product_id: offer.product.id,
      order_id: id,
      order_key: key,
      user_email: customer.email,
      user_id: customer.userId,
      downloads_remaining: '',
      access_granted: `${utc(granted).slice(0, 10)} 00:00:00`,
    });
  }
}

function addRefund(
  site: Site,
  parentId: number,
  order: Order,
  outcome: Outcome,
  refund: Refund,
  itemIds: ItemIds,
): void {
  const id = site.ids.post.next();
  const parts = refundedParts(order, refund);
  addPost(site, id, PLACEHOLDER, refund.at, { post_status: 'draft', post_parent: parentId });
  site.sink.add('wc_orders', {
    id,
    status: 'wc-completed',
    currency: 'USD',
    type: 'shop_order_refund',
    tax_amount: dollars(-parts.cartTax),
    total_amount: dollars(-refund.amount),
    date_created_gmt: utc(refund.at),
    date_updated_gmt: utc(refund.at),
    parent_order_id: parentId,
  });
  site.sink.add('wc_order_operational_data', {
    order_id: id,
    woocommerce_version: site.wooVersion,
    prices_include_tax: 0,
    shipping_tax_amount: dollars(-parts.shippingTax),
    shipping_total_amount: dollars(-parts.shipping),
    discount_tax_amount: 0,
    discount_total_amount: 0,
  });
  addMeta(site.sink, 'wc_orders_meta', id, {
    _refund_amount: refund.automatic ? dollars(refund.amount) : price(refund.amount),
    _refunded_by: site.staff.id,
    _refunded_payment: '',
    _refund_reason: refund.reason,
  });
  reportRefund(site, id, parentId, order, outcome, refund, addRefundItems(site, id, order, refund, itemIds));
}

/** Writes an order with all that hangs on it, and returns its ID. */
export function addOrder(site: Site, order: Order, outcome: Outcome, returning: boolean): number {
  const { customer, cart, totals, placed } = order;
  const id = site.ids.post.next();
  addPost(site, id, PLACEHOLDER, placed, {
    post_author: customer.userId,
    post_status: 'draft',
    comment_count: outcome.notes.length,
  });
  site.sink.add('wc_orders', {
    id,
    status: `wc-${outcome.status}`,
    currency: 'USD',
    type: 'shop_order',
    tax_amount: dollars(totals.cartTax),
    total_amount: dollars(totals.total),
    customer_id: customer.userId,
    billing_email: customer.email,
    date_created_gmt: utc(placed),
    date_updated_gmt: utc(outcome.updated),
    parent_order_id: 0,
    payment_method: order.gateway,
    payment_method_title: GATEWAY_TITLES[order.gateway],
    transaction_id: outcome.paid ? order.transactionId : '',
    ip_address: customer.ip,
    user_agent: customer.browser,
    customer_note: order.note,
  });
  site.sink.add('wc_order_operational_data', {
    order_id: id,
    created_via: 'checkout',
    woocommerce_version: site.wooVersion,
    prices_include_tax: 0,
    coupon_usages_are_counted: Number(outcome.couponCounted),
    download_permission_granted: Number(Boolean(outcome.granted)),
    cart_hash: order.cartHash,
    new_order_email_sent: Number(outcome.announced),
    order_key: order.key,
    order_stock_reduced: Number(outcome.sold),
    date_paid_gmt: outcome.paid ? utc(outcome.paid) : null,
    date_completed_gmt: outcome.completed ? utc(outcome.completed) : null,
    shipping_tax_amount: dollars(totals.shippingTax),
    shipping_total_amount: dollars(totals.shipping),
    discount_tax_amount: microDollars(taxOn(cart, totals.discount)),
    discount_total_amount: dollars(totals.discount),
    recorded_sales: Number(outcome.sold),
  });
  addMeta(site.sink, 'wc_orders_meta', id, {
    is_vat_exempt: 'no',
    _billing_address_index: addAddress(site, id, 'billing', customer.address, customer.email, customer.phone),
    _shipping_address_index: cart.delivery ? addAddress(site, id, 'shipping', cart.delivery.address) : NO_ADDRESS_INDEX,
  });
  for (const note of outcome.notes) addNote(site, id, note);
  if (outcome.granted) addDownloadPermissions(site, id, order, outcome.granted);
  if (cart.coupon && outcome.couponCounted)
    addMeta(site.sink, 'postmeta', cart.coupon.id, { _used_by: customer.userId || customer.email });

  const itemIds = addOrderItems(site, id, order, outcome);
  reportOrder(site, id, order, outcome, itemIds, returning);
  for (const refund of outcome.refunds) addRefund(site, id, order, outcome, refund, itemIds);
  return id;
}
