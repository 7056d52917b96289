// Generated from the PHP routes by `npm run types`. Do not edit.

export interface Routes {
  'GET /ping': {
    input: undefined;
    output: {
      ok: boolean;
    };
  };
  'GET /health': {
    input: undefined;
    output: Health;
  };
  'GET /index': {
    input: undefined;
    output: IndexStatus;
  };
  'POST /index/rebuild': {
    input: undefined;
    output: IndexStatus;
  };
  'GET /search': {
    input: {
      q: string;
      /**
       * @maxItems 3
       */
      types?: ('orders' | 'products' | 'customers')[];
      limit?: number;
    };
    output: SearchResults;
  };
  'GET /orders': {
    input: OrderQuery;
    output: OrderList;
  };
  'GET /orders/filters': {
    input: undefined;
    output: OrderFilterOptions;
  };
  'GET /orders/export': {
    input: {
      search?: string;
      /**
       * One status, or several with commas. Default: all but draft and trash.
       */
      status?: string;
      date_start?: string;
      date_end?: string;
      payment_method?: string;
      /**
       * An account ID or a billing email.
       */
      customer?: string;
      /**
       * A product or variation ID.
       */
      product?: number;
      /**
       * Billing or shipping country.
       */
      country?: string;
      currency?: string;
      /**
       * A code, or * for any.
       */
      coupon?: string;
      /**
       * A product category, with those below it.
       */
      category?: number;
      /**
       * A rate's ID, or * for any tax.
       */
      tax_rate?: string;
      /**
       * Its title on the order.
       */
      shipping_method?: string;
      /**
       * Country and state as the tax report has them: US:CA, GB:.
       */
      location?: string;
      /**
       * Orders with a refund. The dates then apply to the refund.
       */
      refunded?: boolean;
      /**
       * Of the customer, as the reports count them. New and returning go by date_start.
       */
      segment?: 'new' | 'returning' | 'one_time' | 'repeat' | 'vip' | 'at_risk';
      total_min?: string;
      total_max?: string;
      orderby?: 'date' | 'number' | 'id' | 'customer' | 'status' | 'total';
      order?: 'asc' | 'desc';
      /**
       * @maxItems 1000
       */
      ids?: number[];
    };
    /**
     * CSV.
     */
    output: string;
  };
  'GET /orders/print': {
    input: {
      /**
       * @minItems 1
       * @maxItems 100
       */
      ids: number[];
    };
    output: PrintBatch;
  };
  'GET /orders/{id}': {
    input: undefined;
    output: Order;
  };
  'GET /orders/{id}/neighbours': {
    input: OrderFilter;
    output: OrderNeighbours;
  };
  'POST /orders': {
    input: OrderCreate;
    output: Order;
  };
  'PATCH /orders/{id}': {
    input: OrderUpdate;
    output: Order;
  };
  'POST /orders/preview': {
    input: OrderPreviewInput;
    output: OrderPreview;
  };
  'GET /payments': {
    input: undefined;
    output: PaymentMethodList;
  };
  'GET /shippings': {
    input: {
      country?: string;
      state?: string;
      postcode?: string;
      city?: string;
      /**
       * The whole list: a line that is left out is removed.
       *
       * @maxItems 200
       */
      items?: OrderItemInput[];
    };
    output: ShippingMethodList;
  };
  'GET /countries': {
    input: undefined;
    output: CountryList;
  };
  'POST /orders/{id}/notes': {
    input: NoteInput;
    output: Order;
  };
  'DELETE /orders/{id}/notes/{note_id}': {
    input: undefined;
    output: Order;
  };
  'POST /orders/{id}/refunds': {
    input: RefundInput;
    output: Order;
  };
  'POST /orders/{id}/refunds/preview': {
    input: RefundInput;
    output: RefundPreview;
  };
  'POST /orders/{id}/shipments': {
    input: ShipmentInput;
    output: Order;
  };
  'DELETE /orders/{id}/shipments/{shipment_id}': {
    input: undefined;
    output: Order;
  };
  'POST /orders/{id}/retry-payment': {
    input: undefined;
    output: RetriedOrder;
  };
  'POST /orders/{id}/mails': {
    input: {
      /**
       * One of actions.mails.
       */
      mail: string;
    };
    output: Order;
  };
  'POST /orders/{id}/restore': {
    input: undefined;
    output: Order;
  };
  'DELETE /orders/{id}': {
    input: {
      /**
       * Deletes for good.
       */
      force?: boolean;
    };
    output: DeletedOrder;
  };
  'POST /orders/bulk': {
    input: BulkInput;
    output: BulkRun;
  };
  'GET /orders/bulk/{id}': {
    input: {
      /**
       * Leaves out this many results, which the caller has already.
       */
      offset?: number;
    };
    output: BulkRun;
  };
  'GET /products/search': {
    input: {
      search?: string;
      page?: number;
      per_page?: number;
    };
    output: OrderableProductList;
  };
  'GET /customers/search': {
    input: {
      /**
       * Exact, ignoring case.
       */
      email?: string;
      search?: string;
      per_page?: number;
    };
    output: KnownCustomerList;
  };
  'GET /analytics/overview': {
    input: ReportQuery;
    output: OverviewReport;
  };
  'GET /analytics/revenue': {
    input: ReportQuery;
    output: RevenueReport;
  };
  'GET /analytics/orders': {
    input: OrdersReportQuery;
    output: OrdersReport;
  };
  'GET /analytics/products': {
    input: ProductsReportQuery;
    output: ProductsReport;
  };
  'GET /analytics/categories': {
    input: ReportQuery;
    output: CategoriesReport;
  };
  'GET /analytics/customers': {
    input: ReportQuery;
    output: CustomersReport;
  };
  'GET /analytics/coupons': {
    input: ReportQuery;
    output: CouponsReport;
  };
  'GET /analytics/taxes': {
    input: ReportQuery;
    output: TaxesReport;
  };
  'GET /analytics/downloads': {
    input: ReportQuery;
    output: DownloadsReport;
  };
  'GET /analytics/stock': {
    input: ReportQuery;
    output: StockReport;
  };
  'GET /analytics/settings': {
    input: undefined;
    output: AnalyticsSettings;
  };
  'PATCH /analytics/settings': {
    input: AnalyticsSettingsInput;
    output: AnalyticsSettings;
  };
  'POST /analytics/digest': {
    /**
     * Mails the latest digest to the current user.
     */
    input: {
      digest: 'daily' | 'weekly';
    };
    output: {
      recipient: string;
    };
  };
  'GET /preferences': {
    input: undefined;
    output: Preferences;
  };
  'PATCH /preferences/{list}': {
    input: {
      /**
       * @maxItems 50
       */
      columns: string[];
    };
    output: Preferences;
  };
  'POST /preferences/{list}/views': {
    input: {
      /**
       * A view of the same name is replaced.
       */
      name: string;
      /**
       * The query string of the list's address.
       */
      query: string;
    };
    output: Preferences;
  };
  'DELETE /preferences/{list}/views/{view_id}': {
    input: undefined;
    output: Preferences;
  };
}
export interface Health {
  /**
   * False while something keeps the plugin from running.
   */
  ok: boolean;
  state: 'ready' | 'read_only' | 'woocommerce_too_old' | 'hpos_off' | 'no_store';
  read_only: boolean;
  hpos: boolean;
  version: string;
  database_version: number;
  php: string;
  wordpress: string;
  woocommerce: string | null;
}
/**
 * Until it is ready, the figures are incomplete.
 */
export interface IndexStatus {
  ready: boolean;
  /**
   * Changed orders that wait to be indexed.
   */
  pending: number;
  /**
   * Of the build, from 0 to 1.
   */
  progress: number;
}
export interface SearchResults {
  orders: OrderSummary[];
  products: ProductHit[];
  customers: CustomerHit[];
}
export interface OrderSummary {
  id: number;
  number: string;
  /**
   * Without the wc- prefix.
   */
  status: string;
  status_label: string;
  currency: string;
  /**
   * Changes whenever what can be edited does.
   */
  version: string;
  date_created: string | null;
  date_paid: string | null;
  date_completed: string | null;
  created_via: string;
  /**
   * 0 for a guest.
   */
  customer_id: number;
  customer_note: string;
  billing: Address;
  shipping: Address;
  payment_method: string;
  payment_method_title: string;
  transaction_id: string;
  shipping_method_title: string;
  totals: OrderTotals;
  items: {
    id: number;
    name: string;
    qty: number;
  }[];
}
export interface Address {
  first_name: string;
  last_name: string;
  company: string;
  address_1: string;
  address_2: string;
  city: string;
  state: string;
  postcode: string;
  country: string;
  email: string;
  phone: string;
}
/**
 * Subtotal, discount, fees and shipping are without tax. Each is rounded by itself, as WooCommerce does.
 */
export interface OrderTotals {
  subtotal: string;
  discount: string;
  fees: string;
  shipping: string;
  tax: string;
  total: string;
  refunded: string;
}
export interface ProductHit {
  id: number;
  name: string;
  sku: string;
  image: string | null;
  edit_url: string | null;
}
export interface CustomerHit {
  /**
   * 0 for a guest.
   */
  id: number;
  name: string;
  email: string;
}
export interface OrderQuery {
  search?: string;
  /**
   * One status, or several with commas. Default: all but draft and trash.
   */
  status?: string;
  date_start?: string;
  date_end?: string;
  payment_method?: string;
  /**
   * An account ID or a billing email.
   */
  customer?: string;
  /**
   * A product or variation ID.
   */
  product?: number;
  /**
   * Billing or shipping country.
   */
  country?: string;
  currency?: string;
  /**
   * A code, or * for any.
   */
  coupon?: string;
  /**
   * A product category, with those below it.
   */
  category?: number;
  /**
   * A rate's ID, or * for any tax.
   */
  tax_rate?: string;
  /**
   * Its title on the order.
   */
  shipping_method?: string;
  /**
   * Country and state as the tax report has them: US:CA, GB:.
   */
  location?: string;
  /**
   * Orders with a refund. The dates then apply to the refund.
   */
  refunded?: boolean;
  /**
   * Of the customer, as the reports count them. New and returning go by date_start.
   */
  segment?: 'new' | 'returning' | 'one_time' | 'repeat' | 'vip' | 'at_risk';
  total_min?: string;
  total_max?: string;
  orderby?: 'date' | 'number' | 'id' | 'customer' | 'status' | 'total';
  order?: 'asc' | 'desc';
  page?: number;
  per_page?: number;
}
export interface OrderList {
  items: OrderSummary[];
  total: number;
  page: number;
  per_page: number;
  /**
   * Matches in every status but draft and trash.
   */
  all: number;
  /**
   * Matches by status, whatever status was asked for.
   */
  statuses: OrderStatusCount[];
}
export interface OrderStatusCount {
  status: string;
  label: string;
  count: number;
  /**
   * Whether an order can be given this status.
   */
  settable: boolean;
}
export interface OrderFilterOptions {
  payment_methods: FilterOption[];
  countries: FilterOption[];
  statuses: OrderStatus[];
}
export interface FilterOption {
  value: string;
  label: string;
}
export interface OrderStatus {
  status: string;
  label: string;
}
export interface PrintBatch {
  store: PrintStore;
  orders: OrderDocument[];
  missing: number[];
}
export interface PrintStore {
  name: string;
  url: string;
  email: string;
  logo: string | null;
  address_lines: string[];
}
export interface OrderDocument {
  id: number;
  number: string;
  /**
   * Without the wc- prefix.
   */
  status: string;
  status_label: string;
  currency: string;
  /**
   * Changes whenever what can be edited does.
   */
  version: string;
  date_created: string | null;
  date_paid: string | null;
  date_completed: string | null;
  created_via: string;
  /**
   * 0 for a guest.
   */
  customer_id: number;
  customer_note: string;
  billing: Address;
  shipping: Address;
  payment_method: string;
  payment_method_title: string;
  transaction_id: string;
  shipping_method_title: string;
  totals: OrderTotals;
  prices_include_tax: boolean;
  /**
   * False when every item is virtual.
   */
  needs_shipping: boolean;
  /**
   * The address as its country writes it.
   */
  billing_lines: string[];
  shipping_lines: string[];
  items: OrderItem[];
  fees: OrderFee[];
  shipping_methods: OrderShippingMethod[];
  coupons: OrderCoupon[];
  taxes: OrderTaxLine[];
  refunds: OrderRefund[];
  shipments: OrderShipment[];
  payment: OrderPayment;
}
export interface OrderItem {
  id: number;
  name: string;
  /**
   * After discounts, without tax.
   */
  total: string;
  tax: string;
  /**
   * With tax.
   */
  refunded: string;
  meta: Fact[];
  product_id: number;
  variation_id: number;
  sku: string;
  image: string | null;
  /**
   * Null once the product is deleted.
   */
  edit_url: string | null;
  virtual: boolean;
  qty: number;
  qty_refunded: number;
  qty_shipped: number;
  /**
   * Of one unit before discounts; with tax if prices_include_tax.
   */
  price: string;
  /**
   * Before discounts, without tax.
   */
  subtotal: string;
  subtotal_tax: string;
}
export interface Fact {
  label: string;
  value: string;
}
export interface OrderFee {
  id: number;
  name: string;
  /**
   * After discounts, without tax.
   */
  total: string;
  tax: string;
  /**
   * With tax.
   */
  refunded: string;
  meta: Fact[];
  taxable: boolean;
}
export interface OrderShippingMethod {
  id: number;
  name: string;
  /**
   * After discounts, without tax.
   */
  total: string;
  tax: string;
  /**
   * With tax.
   */
  refunded: string;
  meta: Fact[];
  method: string;
}
export interface OrderCoupon {
  code: string;
  discount: string;
  discount_tax: string;
}
export interface OrderTaxLine {
  rate_id: number;
  label: string;
  /**
   * Percent.
   */
  rate: string | null;
  amount: string;
}
export interface OrderRefund {
  id: number;
  date: string | null;
  amount: string;
  reason: string;
  author: string | null;
  via_gateway: boolean;
  items: LineQuantity[];
}
export interface LineQuantity {
  id: number;
  name: string;
  qty: number;
}
export interface OrderShipment {
  id: number;
  date: string;
  carrier: string;
  tracking_number: string;
  tracking_url: string;
  author: string | null;
  items: LineQuantity[];
}
export interface OrderPayment {
  channel: string;
  /**
   * Codes and account details from the gateway.
   */
  facts: Fact[];
  expires_at: string | null;
  /**
   * Sanitised HTML.
   */
  instructions: string;
  transaction_url: string | null;
  /**
   * Where the customer can pay, while payment is due.
   */
  pay_url: string | null;
}
export interface Order {
  id: number;
  number: string;
  /**
   * Without the wc- prefix.
   */
  status: string;
  status_label: string;
  currency: string;
  /**
   * Changes whenever what can be edited does.
   */
  version: string;
  date_created: string | null;
  date_paid: string | null;
  date_completed: string | null;
  created_via: string;
  /**
   * 0 for a guest.
   */
  customer_id: number;
  customer_note: string;
  billing: Address;
  shipping: Address;
  payment_method: string;
  payment_method_title: string;
  transaction_id: string;
  shipping_method_title: string;
  totals: OrderTotals;
  prices_include_tax: boolean;
  /**
   * False when every item is virtual.
   */
  needs_shipping: boolean;
  /**
   * The address as its country writes it.
   */
  billing_lines: string[];
  shipping_lines: string[];
  items: OrderItem[];
  fees: OrderFee[];
  shipping_methods: OrderShippingMethod[];
  coupons: OrderCoupon[];
  taxes: OrderTaxLine[];
  refunds: OrderRefund[];
  shipments: OrderShipment[];
  payment: OrderPayment;
  customer: CustomerHistory;
  /**
   * Newest first.
   */
  timeline: TimelineEvent[];
  actions: OrderActions;
}
export interface CustomerHistory {
  /**
   * This one included.
   */
  order_count: number;
  /**
   * Paid less refunded, in this order's currency.
   */
  total_spent: string;
  first_order: string | null;
  edit_url: string | null;
  /**
   * Up to five others.
   */
  recent_orders: OrderSummary[];
}
export interface TimelineEvent {
  id: string;
  type: 'created' | 'note' | 'customer_note' | 'system' | 'payment' | 'refund' | 'shipment' | 'change';
  date: string;
  author: string | null;
  /**
   * Plain text: a note, a refund's reason, a payment's method.
   */
  text: string;
  /**
   * ID of the note, refund or shipment.
   */
  ref: number | null;
  amount: string | null;
  changes: FieldChange[];
}
export interface FieldChange {
  label: string;
  from: string;
  to: string;
}
/**
 * What may be done now. All false or empty while WooCommerce is off.
 */
export interface OrderActions {
  edit: boolean;
  edit_items: boolean;
  delete: boolean;
  refund: boolean;
  refund_via_gateway: boolean;
  ship: boolean;
  retry_payment: boolean;
  /**
   * Whether customer notes and shipments are mailed.
   */
  mail_notes: boolean;
  statuses: OrderStatus[];
  mails: OrderMail[];
  classic_url: string | null;
}
export interface OrderMail {
  id: string;
  title: string;
  to_customer: boolean;
}
export interface OrderFilter {
  search?: string;
  /**
   * One status, or several with commas. Default: all but draft and trash.
   */
  status?: string;
  date_start?: string;
  date_end?: string;
  payment_method?: string;
  /**
   * An account ID or a billing email.
   */
  customer?: string;
  /**
   * A product or variation ID.
   */
  product?: number;
  /**
   * Billing or shipping country.
   */
  country?: string;
  currency?: string;
  /**
   * A code, or * for any.
   */
  coupon?: string;
  /**
   * A product category, with those below it.
   */
  category?: number;
  /**
   * A rate's ID, or * for any tax.
   */
  tax_rate?: string;
  /**
   * Its title on the order.
   */
  shipping_method?: string;
  /**
   * Country and state as the tax report has them: US:CA, GB:.
   */
  location?: string;
  /**
   * Orders with a refund. The dates then apply to the refund.
   */
  refunded?: boolean;
  /**
   * Of the customer, as the reports count them. New and returning go by date_start.
   */
  segment?: 'new' | 'returning' | 'one_time' | 'repeat' | 'vip' | 'at_risk';
  total_min?: string;
  total_max?: string;
  orderby?: 'date' | 'number' | 'id' | 'customer' | 'status' | 'total';
  order?: 'asc' | 'desc';
}
/**
 * The orders above and below this one in the list that the filters describe.
 */
export interface OrderNeighbours {
  previous: number | null;
  next: number | null;
}
export interface OrderCreate {
  /**
   * The whole list: a line that is left out is removed.
   *
   * @minItems 1
   * @maxItems 200
   */
  items: OrderItemInput[];
  billing: AddressInput;
  /**
   * The whole list.
   *
   * @maxItems 50
   */
  fees?: OrderFeeInput[];
  /**
   * The whole list of codes.
   *
   * @maxItems 20
   */
  coupons?: string[];
  /**
   * A rate ID, "custom", or "" for none. Left out: none on a new order, unchanged on an old one.
   */
  shipping_method?: string;
  /**
   * Replaces the rate's cost; without tax.
   */
  shipping_cost?: string;
  /**
   * Names a custom method.
   */
  shipping_title?: string;
  shipping?: AddressInput;
  /**
   * 0 for a guest.
   */
  customer_id?: number;
  register_as_member?: boolean;
  payment_method?: string;
  payment_channel?: string;
  transaction_id?: string;
  customer_note?: string;
  status?: string;
}
export interface OrderItemInput {
  /**
   * A line of the order, which keeps its product, meta and price.
   */
  id?: number;
  product_id?: number;
  variation_id?: number;
  /**
   * Values for a variation's open attributes, by key.
   */
  attributes?: {
    [k: string]: string;
  };
  /**
   * Default: 1, or what the line has.
   */
  qty?: number;
  /**
   * Of one unit, with or without tax as the store enters prices.
   */
  price?: string;
}
export interface AddressInput {
  first_name?: string;
  last_name?: string;
  company?: string;
  address_1?: string;
  address_2?: string;
  city?: string;
  state?: string;
  postcode?: string;
  country?: string;
  email?: string;
  phone?: string;
}
export interface OrderFeeInput {
  id?: number;
  name: string;
  /**
   * Without tax; negative for a discount.
   */
  amount: string;
  taxable?: boolean;
}
export interface OrderUpdate {
  /**
   * The whole list: a line that is left out is removed.
   *
   * @maxItems 200
   */
  items?: OrderItemInput[];
  /**
   * The whole list.
   *
   * @maxItems 50
   */
  fees?: OrderFeeInput[];
  /**
   * The whole list of codes.
   *
   * @maxItems 20
   */
  coupons?: string[];
  /**
   * A rate ID, "custom", or "" for none. Left out: none on a new order, unchanged on an old one.
   */
  shipping_method?: string;
  /**
   * Replaces the rate's cost; without tax.
   */
  shipping_cost?: string;
  /**
   * Names a custom method.
   */
  shipping_title?: string;
  billing?: AddressInput;
  shipping?: AddressInput;
  /**
   * 0 for a guest.
   */
  customer_id?: number;
  register_as_member?: boolean;
  payment_method?: string;
  payment_channel?: string;
  transaction_id?: string;
  customer_note?: string;
  status?: string;
  /**
   * If stale: 409 order_changed, with the order as data.current.
   */
  version?: string;
}
export interface OrderPreviewInput {
  /**
   * The whole list: a line that is left out is removed.
   *
   * @maxItems 200
   */
  items?: OrderItemInput[];
  /**
   * The whole list.
   *
   * @maxItems 50
   */
  fees?: OrderFeeInput[];
  /**
   * The whole list of codes.
   *
   * @maxItems 20
   */
  coupons?: string[];
  /**
   * A rate ID, "custom", or "" for none. Left out: none on a new order, unchanged on an old one.
   */
  shipping_method?: string;
  /**
   * Replaces the rate's cost; without tax.
   */
  shipping_cost?: string;
  /**
   * Names a custom method.
   */
  shipping_title?: string;
  billing?: AddressInput;
  shipping?: AddressInput;
  /**
   * 0 for a guest.
   */
  customer_id?: number;
  register_as_member?: boolean;
  payment_method?: string;
  payment_channel?: string;
  transaction_id?: string;
  customer_note?: string;
  status?: string;
  /**
   * Prices a change to this order.
   */
  order_id?: number;
}
export interface OrderPreview {
  currency: string;
  prices_include_tax: boolean;
  needs_shipping: boolean;
  items: PreviewItem[];
  fees: PreviewFee[];
  coupons: OrderCoupon[];
  taxes: OrderTaxLine[];
  /**
   * What the zones offer for this address and these items.
   */
  shipping_rates: ShippingRate[];
  totals: OrderTotals;
  /**
   * By field path: items, coupons or a rate that saving would refuse.
   */
  errors: {
    [k: string]: string;
  };
}
export interface PreviewItem {
  /**
   * Position in the input; null if another plugin added it.
   */
  index: number | null;
  name: string;
  qty: number;
  /**
   * Of one unit, as the store enters prices.
   */
  price: string;
  subtotal: string;
  subtotal_tax: string;
  total: string;
  tax: string;
}
export interface PreviewFee {
  /**
   * Position in the input; null if another plugin added it.
   */
  index: number | null;
  name: string;
  total: string;
  tax: string;
}
export interface ShippingRate {
  id: string;
  title: string;
  cost: string;
  tax: string;
}
export interface PaymentMethodList {
  items: PaymentMethod[];
  total: number;
  page: number;
  per_page: number;
}
export interface PaymentMethod {
  id: string;
  title: string;
  description: string;
  channels: PaymentChannel[];
}
export interface PaymentChannel {
  id: string;
  title: string;
  meta: Fact[];
}
export interface ShippingMethodList {
  items: ShippingMethod[];
  total: number;
  page: number;
  per_page: number;
}
export interface ShippingMethod {
  id: string;
  title: string;
  zone: string;
  /**
   * Null unless a country and items were sent.
   */
  cost: string | null;
}
export interface CountryList {
  items: Country[];
  total: number;
  page: number;
  per_page: number;
  default_country: string;
}
export interface Country {
  code: string;
  name: string;
  states: {
    code: string;
    name: string;
  }[];
  fields: {
    address_1: AddressRule;
    address_2: AddressRule;
    city: AddressRule;
    state: AddressRule;
    postcode: AddressRule;
  };
}
export interface AddressRule {
  label: string;
  required: boolean;
  hidden: boolean;
}
export interface NoteInput {
  note: string;
  /**
   * Shown and mailed to the customer.
   */
  customer_note?: boolean;
}
export interface RefundInput {
  /**
   * @maxItems 300
   */
  items?: RefundItemInput[];
  /**
   * With tax. Default: the sum of the items.
   */
  amount?: string;
  restock?: boolean;
  via_gateway?: boolean;
  reason?: string;
}
export interface RefundItemInput {
  /**
   * An item, fee or shipping line.
   */
  id: number;
  /**
   * Default: all that is left, unless an amount is given.
   */
  qty?: number;
  /**
   * With tax. Default: what the quantity cost.
   */
  amount?: string;
}
export interface RefundPreview {
  amount: string;
  tax: string;
  /**
   * What can be refunded, this refund included.
   */
  remaining: string;
  items: {
    id: number;
    qty: number;
    amount: string;
  }[];
}
export interface ShipmentInput {
  carrier?: string;
  tracking_number?: string;
  tracking_url?: string;
  /**
   * Default: all that is left.
   *
   * @maxItems 200
   */
  items?: {
    id: number;
    qty: number;
  }[];
  notify?: boolean;
  /**
   * Completes the order if nothing is left to ship.
   */
  complete?: boolean;
}
export interface RetriedOrder {
  id: number;
  number: string;
  /**
   * Without the wc- prefix.
   */
  status: string;
  status_label: string;
  currency: string;
  /**
   * Changes whenever what can be edited does.
   */
  version: string;
  date_created: string | null;
  date_paid: string | null;
  date_completed: string | null;
  created_via: string;
  /**
   * 0 for a guest.
   */
  customer_id: number;
  customer_note: string;
  billing: Address;
  shipping: Address;
  payment_method: string;
  payment_method_title: string;
  transaction_id: string;
  shipping_method_title: string;
  totals: OrderTotals;
  prices_include_tax: boolean;
  /**
   * False when every item is virtual.
   */
  needs_shipping: boolean;
  /**
   * The address as its country writes it.
   */
  billing_lines: string[];
  shipping_lines: string[];
  items: OrderItem[];
  fees: OrderFee[];
  shipping_methods: OrderShippingMethod[];
  coupons: OrderCoupon[];
  taxes: OrderTaxLine[];
  refunds: OrderRefund[];
  shipments: OrderShipment[];
  payment: OrderPayment;
  customer: CustomerHistory;
  /**
   * Newest first.
   */
  timeline: TimelineEvent[];
  actions: OrderActions;
  /**
   * The gateway's page, if the customer must finish there.
   */
  redirect: string | null;
}
export interface DeletedOrder {
  id: number;
  status: 'trash' | 'deleted';
}
export interface BulkInput {
  action: 'status' | 'trash' | 'restore' | 'delete';
  status?: string;
  /**
   * @minItems 1
   * @maxItems 10000
   */
  ids?: number[];
  filter?: OrderFilter;
}
/**
 * What a short request cannot finish goes on as a job: poll until finished.
 */
export interface BulkRun {
  id: number;
  total: number;
  done: number;
  failed: number;
  finished: boolean;
  results: BulkResult[];
}
export interface BulkResult {
  id: number;
  label: string;
  ok: boolean;
  message: string;
}
export interface OrderableProductList {
  items: OrderableProduct[];
  total: number;
  page: number;
  per_page: number;
}
/**
 * Something that can be ordered: a product, or one variation.
 */
export interface OrderableProduct {
  product_id: number;
  variation_id: number;
  name: string;
  sku: string;
  image: string | null;
  /**
   * As the store enters prices. Null if it has none.
   */
  price: string | null;
  regular_price: string | null;
  on_sale: boolean;
  virtual: boolean;
  stock_status: string;
  /**
   * Null if stock is not counted.
   */
  stock_quantity: number | null;
  backorders: boolean;
  /**
   * Attributes that the variation leaves to the buyer.
   */
  open_attributes: OpenAttribute[];
}
export interface OpenAttribute {
  key: string;
  label: string;
  options: {
    value: string;
    label: string;
  }[];
}
export interface KnownCustomerList {
  items: KnownCustomer[];
  total: number;
  page: number;
  per_page: number;
}
/**
 * An account, or a guest as their latest order knows them.
 */
export interface KnownCustomer {
  /**
   * 0 for a guest.
   */
  id: number;
  name: string;
  email: string;
  billing: Address;
  shipping: Address;
}
export interface ReportQuery {
  /**
   * Used when there is no date_start. Default: 30.
   */
  period?: 'today' | 'yesterday' | '7' | '14' | '30' | 'this-month' | 'last-month' | 'this-year' | 'all';
  date_start?: string;
  /**
   * Included. Default: today.
   */
  date_end?: string;
  /**
   * Default: the finest that gives at most 1,000 buckets.
   */
  granularity?: 'day' | 'week' | 'month';
  /**
   * Default: previous. true means previous, false means none.
   */
  compare?: 'previous' | 'year' | 'none' | 'true' | 'false';
  currency?: string;
  /**
   * Rows of each ranked breakdown.
   */
  limit?: number;
}
export interface OverviewReport {
  period: ReportPeriod;
  currency: string;
  /**
   * Those that orders have, and the store's.
   */
  currencies: string[];
  /**
   * For links to the orders behind a figure.
   */
  counted_statuses: string[];
  index: IndexStatus;
  overview: OverviewFigures;
  chart_data: OverviewBucket[];
  comparison: {
    date_start: string;
    date_end: string;
    overview: {
      gross_revenue: string;
      net_revenue: string;
      refunds: string;
      avg_order_value: string;
      total_orders: number;
      /**
       * Percent. Null unless carts or visitors are supplied.
       */
      conversion_rate: number | null;
      items_per_order: number | null;
    };
    /**
     * Percent; null where the earlier value is zero or unknown.
     */
    change: {
      gross_revenue: number | null;
      net_revenue: number | null;
      refunds: number | null;
      avg_order_value: number | null;
      total_orders: number | null;
      conversion_rate: number | null;
      items_per_order: number | null;
    };
    /**
     * One row for each row of the period, shifted back.
     */
    chart_data: OverviewBucket[];
  } | null;
  /**
   * How many rows each ranked breakdown has before the limit.
   */
  row_counts: {
    [k: string]: number;
  };
  conversion_basis: 'carts' | 'visitors' | 'none';
  /**
   * Every status but draft and trash, counted or not.
   */
  by_status: StatusSales[];
  top_products: ProductSales[];
  top_customers: CustomerSales[];
  /**
   * Empty for a user who may not see orders.
   */
  recent_orders: OrderSummary[];
  /**
   * Out of stock or low, emptiest first.
   */
  low_stock: StockRow[];
}
export interface ReportPeriod {
  date_start: string;
  date_end: string;
  granularity: 'day' | 'week' | 'month';
}
export interface OverviewFigures {
  gross_revenue: string;
  net_revenue: string;
  refunds: string;
  avg_order_value: string;
  total_orders: number;
  /**
   * Percent. Null unless carts or visitors are supplied.
   */
  conversion_rate: number | null;
  items_per_order: number | null;
}
export interface OverviewBucket {
  /**
   * The step's first day, also if that is before the period.
   */
  date: string;
  date_start: string;
  date_end: string;
  gross: string;
  net: string;
  refunds: string;
  avg_order_value: string;
  orders: number;
  items_per_order: number | null;
}
export interface StatusSales {
  status: string;
  label: string;
  counted: boolean;
  orders: number;
  gross: string;
}
export interface ProductSales {
  /**
   * 0 for a line that never had a product.
   */
  id: number;
  name: string;
  sku: string;
  deleted: boolean;
  orders: number;
  /**
   * Without tax; already taken off revenue.
   */
  refunds: string;
  /**
   * Net revenue.
   */
  revenue: string;
  /**
   * Less units taken back.
   */
  items_sold: number;
  /**
   * For the first 25 rows.
   */
  image: string | null;
}
export interface CustomerSales {
  /**
   * 0 for a guest.
   */
  id: number;
  name: string;
  email: string;
  orders: number;
  /**
   * Charged less refunded in the period.
   */
  spent: string;
  lifetime_value: string;
}
export interface StockRow {
  /**
   * A product or a variation.
   */
  id: number;
  product_id: number;
  name: string;
  sku: string;
  edit_url: string | null;
  stock_quantity: number | null;
  /**
   * At today's price, in the store's currency.
   */
  value: string;
  /**
   * At the period's rate of sale; null if nothing sold.
   */
  days_of_cover: number | null;
  /**
   * Less units taken back.
   */
  items_sold: number;
}
export interface RevenueReport {
  period: ReportPeriod;
  currency: string;
  /**
   * Those that orders have, and the store's.
   */
  currencies: string[];
  /**
   * For links to the orders behind a figure.
   */
  counted_statuses: string[];
  index: IndexStatus;
  overview: RevenueFigures;
  chart_data: RevenueBucket[];
  comparison: {
    date_start: string;
    date_end: string;
    overview: {
      gross_revenue: string;
      net_revenue: string;
      tax: string;
      shipping: string;
      refunds: string;
      avg_order_value: string;
      total_orders: number;
      /**
       * The part of net revenue that is not products.
       */
      fees: string;
    };
    /**
     * Percent; null where the earlier value is zero or unknown.
     */
    change: {
      gross_revenue: number | null;
      net_revenue: number | null;
      tax: number | null;
      shipping: number | null;
      refunds: number | null;
      avg_order_value: number | null;
      total_orders: number | null;
      fees: number | null;
    };
    /**
     * One row for each row of the period, shifted back.
     */
    chart_data: RevenueBucket[];
  } | null;
  /**
   * How many rows each ranked breakdown has before the limit.
   */
  row_counts: {
    [k: string]: number;
  };
  by_product: ProductSales[];
  /**
   * A tree in reading order. A product counts in each of its categories, and once in their parents.
   */
  by_category: CategorySales[];
  by_payment_method: MethodSales[];
  by_shipping_method: MethodSales[];
}
export interface RevenueFigures {
  gross_revenue: string;
  net_revenue: string;
  tax: string;
  shipping: string;
  refunds: string;
  avg_order_value: string;
  total_orders: number;
  /**
   * The part of net revenue that is not products.
   */
  fees: string;
}
export interface RevenueBucket {
  /**
   * The step's first day, also if that is before the period.
   */
  date: string;
  date_start: string;
  date_end: string;
  gross: string;
  net: string;
  tax: string;
  shipping: string;
  refunds: string;
  orders: number;
}
export interface CategorySales {
  /**
   * 0 for products without a category, deleted ones included.
   */
  id: number;
  name: string;
  parent: number;
  depth: number;
  products: number;
  /**
   * Less units taken back.
   */
  items_sold: number;
  revenue: string;
}
export interface MethodSales {
  id: string;
  name: string;
  orders: number;
  gross: string;
  net: string;
  tax: string;
  shipping: string;
  refunds: string;
}
export interface OrdersReportQuery {
  /**
   * Used when there is no date_start. Default: 30.
   */
  period?: 'today' | 'yesterday' | '7' | '14' | '30' | 'this-month' | 'last-month' | 'this-year' | 'all';
  date_start?: string;
  /**
   * Included. Default: today.
   */
  date_end?: string;
  /**
   * Default: the finest that gives at most 1,000 buckets.
   */
  granularity?: 'day' | 'week' | 'month';
  /**
   * Default: previous. true means previous, false means none.
   */
  compare?: 'previous' | 'year' | 'none' | 'true' | 'false';
  currency?: string;
  /**
   * Rows of each ranked breakdown.
   */
  limit?: number;
  /**
   * Takes the place of the counted statuses. The two rates ignore it.
   */
  status?: string;
  payment_method?: string;
}
export interface OrdersReport {
  period: ReportPeriod;
  currency: string;
  /**
   * Those that orders have, and the store's.
   */
  currencies: string[];
  /**
   * For links to the orders behind a figure.
   */
  counted_statuses: string[];
  index: IndexStatus;
  overview: OrdersFigures;
  chart_data: OrdersBucket[];
  comparison: {
    date_start: string;
    date_end: string;
    overview: {
      total_orders: number;
      avg_order_value: string;
      fulfillment_rate: number | null;
      cancellation_rate: number | null;
      /**
       * Seconds.
       */
      avg_processing_time: number | null;
    };
    /**
     * Percent; null where the earlier value is zero or unknown.
     */
    change: {
      total_orders: number | null;
      avg_order_value: number | null;
      fulfillment_rate: number | null;
      cancellation_rate: number | null;
      avg_processing_time: number | null;
    };
    /**
     * One row for each row of the period, shifted back.
     */
    chart_data: OrdersBucket[];
  } | null;
  /**
   * How many rows each ranked breakdown has before the limit.
   */
  row_counts: {
    [k: string]: number;
  };
  /**
   * Every status but draft and trash, counted or not.
   */
  by_status: StatusSales[];
  by_hour: HourSales[];
  /**
   * From the site's first weekday.
   */
  by_day_of_week: WeekdaySales[];
  heat_map: SlotSales[];
  payment_methods: {
    id: string;
    name: string;
  }[];
}
export interface OrdersFigures {
  total_orders: number;
  avg_order_value: string;
  fulfillment_rate: number | null;
  cancellation_rate: number | null;
  /**
   * Seconds.
   */
  avg_processing_time: number | null;
}
export interface OrdersBucket {
  /**
   * The step's first day, also if that is before the period.
   */
  date: string;
  date_start: string;
  date_end: string;
  orders: number;
  completed: number;
  cancelled: number;
  gross: string;
}
export interface HourSales {
  hour: number;
  orders: number;
  gross: string;
}
export interface WeekdaySales {
  /**
   * 0 is Sunday.
   */
  weekday: number;
  orders: number;
  gross: string;
}
export interface SlotSales {
  /**
   * 0 is Sunday.
   */
  weekday: number;
  hour: number;
  orders: number;
  gross: string;
}
export interface ProductsReportQuery {
  /**
   * Used when there is no date_start. Default: 30.
   */
  period?: 'today' | 'yesterday' | '7' | '14' | '30' | 'this-month' | 'last-month' | 'this-year' | 'all';
  date_start?: string;
  /**
   * Included. Default: today.
   */
  date_end?: string;
  /**
   * Default: the finest that gives at most 1,000 buckets.
   */
  granularity?: 'day' | 'week' | 'month';
  /**
   * Default: previous. true means previous, false means none.
   */
  compare?: 'previous' | 'year' | 'none' | 'true' | 'false';
  currency?: string;
  /**
   * Rows of each ranked breakdown.
   */
  limit?: number;
  /**
   * For trends.
   *
   * @maxItems 6
   */
  products?: number[];
}
export interface ProductsReport {
  period: ReportPeriod;
  currency: string;
  /**
   * Those that orders have, and the store's.
   */
  currencies: string[];
  /**
   * For links to the orders behind a figure.
   */
  counted_statuses: string[];
  index: IndexStatus;
  overview: ProductsFigures;
  chart_data: ProductsBucket[];
  comparison: {
    date_start: string;
    date_end: string;
    overview: {
      /**
       * Less units taken back.
       */
      items_sold: number;
      revenue: string;
      avg_price: string;
    };
    /**
     * Percent; null where the earlier value is zero or unknown.
     */
    change: {
      items_sold: number | null;
      revenue: number | null;
      avg_price: number | null;
    };
    /**
     * One row for each row of the period, shifted back.
     */
    chart_data: ProductsBucket[];
  } | null;
  /**
   * How many rows each ranked breakdown has before the limit.
   */
  row_counts: {
    [k: string]: number;
  };
  top_products: ProductSales[];
  variations: VariationSales[];
  trends: ProductTrend[];
}
export interface ProductsFigures {
  /**
   * Less units taken back.
   */
  items_sold: number;
  revenue: string;
  avg_price: string;
  low_stock_count: number;
  out_of_stock_count: number;
}
export interface ProductsBucket {
  /**
   * The step's first day, also if that is before the period.
   */
  date: string;
  date_start: string;
  date_end: string;
  /**
   * Less units taken back.
   */
  items_sold: number;
  revenue: string;
}
export interface VariationSales {
  /**
   * 0 for a line that never had a product.
   */
  id: number;
  name: string;
  sku: string;
  deleted: boolean;
  orders: number;
  /**
   * Without tax; already taken off revenue.
   */
  refunds: string;
  /**
   * Net revenue.
   */
  revenue: string;
  /**
   * Less units taken back.
   */
  items_sold: number;
  product_id: number;
}
export interface ProductTrend {
  id: number;
  name: string;
  chart_data: ProductsBucket[];
}
export interface CategoriesReport {
  period: ReportPeriod;
  currency: string;
  /**
   * Those that orders have, and the store's.
   */
  currencies: string[];
  /**
   * For links to the orders behind a figure.
   */
  counted_statuses: string[];
  index: IndexStatus;
  overview: CategoriesFigures;
  chart_data: CategoriesBucket[];
  comparison: {
    date_start: string;
    date_end: string;
    overview: {
      /**
       * Less units taken back.
       */
      items_sold: number;
      revenue: string;
      avg_price: string;
    };
    /**
     * Percent; null where the earlier value is zero or unknown.
     */
    change: {
      items_sold: number | null;
      revenue: number | null;
      avg_price: number | null;
    };
    /**
     * One row for each row of the period, shifted back.
     */
    chart_data: CategoriesBucket[];
  } | null;
  /**
   * How many rows each ranked breakdown has before the limit.
   */
  row_counts: {
    [k: string]: number;
  };
  /**
   * A tree in reading order. A product counts in each of its categories, and once in their parents.
   */
  by_category: CategorySales[];
}
export interface CategoriesFigures {
  /**
   * Less units taken back.
   */
  items_sold: number;
  revenue: string;
  avg_price: string;
  low_stock_count: number;
  out_of_stock_count: number;
}
export interface CategoriesBucket {
  /**
   * The step's first day, also if that is before the period.
   */
  date: string;
  date_start: string;
  date_end: string;
  /**
   * Less units taken back.
   */
  items_sold: number;
  revenue: string;
}
export interface CustomersReport {
  period: ReportPeriod;
  currency: string;
  /**
   * Those that orders have, and the store's.
   */
  currencies: string[];
  /**
   * For links to the orders behind a figure.
   */
  counted_statuses: string[];
  index: IndexStatus;
  overview: CustomersFigures;
  chart_data: CustomersBucket[];
  comparison: {
    date_start: string;
    date_end: string;
    overview: {
      new_customers: number;
      returning_customers: number;
      retention_rate: number | null;
    };
    /**
     * Percent; null where the earlier value is zero or unknown.
     */
    change: {
      new_customers: number | null;
      returning_customers: number | null;
      retention_rate: number | null;
    };
    /**
     * One row for each row of the period, shifted back.
     */
    chart_data: CustomersBucket[];
  } | null;
  /**
   * How many rows each ranked breakdown has before the limit.
   */
  row_counts: {
    [k: string]: number;
  };
  segments: Segment[];
  limits: SegmentLimits;
  top_customers: CustomerSales[];
  /**
   * Each step as a period of its own, so one person can be in several.
   */
  acquisition_chart: AcquisitionBucket[];
  ltv_distribution: LifetimeBand[];
  /**
   * By month of first order, for the year up to the period's end.
   */
  cohorts: Cohort[];
}
export interface CustomersFigures {
  new_customers: number;
  returning_customers: number;
  retention_rate: number | null;
  total_customers: number;
  vip: number;
  at_risk: number;
  avg_ltv: string;
  avg_orders_per_customer: number | null;
}
export interface CustomersBucket {
  /**
   * The step's first day, also if that is before the period.
   */
  date: string;
  date_start: string;
  date_end: string;
  new_customers: number;
  orders: number;
}
export interface Segment {
  id: 'new' | 'returning' | 'one_time' | 'repeat' | 'vip' | 'at_risk';
  store_level: boolean;
  customers: number;
}
export interface SegmentLimits {
  /**
   * A VIP has this many orders or more.
   */
  vip_orders: number;
  /**
   * Or a lifetime value over this, in the report's currency.
   */
  vip_spend: string;
  at_risk_days: number;
}
export interface AcquisitionBucket {
  /**
   * The step's first day, also if that is before the period.
   */
  date: string;
  date_start: string;
  date_end: string;
  new_customers: number;
  returning_customers: number;
}
export interface LifetimeBand {
  from: string;
  /**
   * Not included.
   */
  to: string;
  customers: number;
}
export interface Cohort {
  month: string;
  customers: number;
  /**
   * How many ordered 1, 2, 3… months later.
   */
  returned: number[];
}
export interface CouponsReport {
  period: ReportPeriod;
  currency: string;
  /**
   * Those that orders have, and the store's.
   */
  currencies: string[];
  /**
   * For links to the orders behind a figure.
   */
  counted_statuses: string[];
  index: IndexStatus;
  overview: CouponsFigures;
  chart_data: CouponsBucket[];
  comparison: {
    date_start: string;
    date_end: string;
    overview: {
      total_discount: string;
      revenue_with_coupons: string;
      orders_with_coupons: number;
      /**
       * Uses: an order with two coupons counts twice.
       */
      coupons_used: number;
      /**
       * Per order with a coupon.
       */
      avg_discount_per_order: string;
    };
    /**
     * Percent; null where the earlier value is zero or unknown.
     */
    change: {
      total_discount: number | null;
      revenue_with_coupons: number | null;
      orders_with_coupons: number | null;
      coupons_used: number | null;
      avg_discount_per_order: number | null;
    };
    /**
     * One row for each row of the period, shifted back.
     */
    chart_data: CouponsBucket[];
  } | null;
  /**
   * How many rows each ranked breakdown has before the limit.
   */
  row_counts: {
    [k: string]: number;
  };
  coupons: CouponSales[];
}
export interface CouponsFigures {
  total_discount: string;
  revenue_with_coupons: string;
  orders_with_coupons: number;
  /**
   * Uses: an order with two coupons counts twice.
   */
  coupons_used: number;
  /**
   * Per order with a coupon.
   */
  avg_discount_per_order: string;
}
export interface CouponsBucket {
  /**
   * The step's first day, also if that is before the period.
   */
  date: string;
  date_start: string;
  date_end: string;
  discount: string;
  revenue: string;
  uses: number;
  orders: number;
}
export interface CouponSales {
  code: string;
  uses: number;
  discount_amount: string;
  revenue_generated: string;
  roi: number | null;
}
export interface TaxesReport {
  period: ReportPeriod;
  currency: string;
  /**
   * Those that orders have, and the store's.
   */
  currencies: string[];
  /**
   * For links to the orders behind a figure.
   */
  counted_statuses: string[];
  index: IndexStatus;
  overview: TaxesFigures;
  chart_data: TaxesBucket[];
  comparison: {
    date_start: string;
    date_end: string;
    overview: {
      total_tax: string;
      orders_with_tax: number;
      /**
       * Per order with tax.
       */
      avg_tax_per_order: string;
    };
    /**
     * Percent; null where the earlier value is zero or unknown.
     */
    change: {
      total_tax: number | null;
      orders_with_tax: number | null;
      avg_tax_per_order: number | null;
    };
    /**
     * One row for each row of the period, shifted back.
     */
    chart_data: TaxesBucket[];
  } | null;
  /**
   * How many rows each ranked breakdown has before the limit.
   */
  row_counts: {
    [k: string]: number;
  };
  by_rate: RateSales[];
  /**
   * The shipping address, else the billing address.
   */
  by_location: LocationSales[];
}
export interface TaxesFigures {
  total_tax: string;
  orders_with_tax: number;
  /**
   * Per order with tax.
   */
  avg_tax_per_order: string;
}
export interface TaxesBucket {
  /**
   * The step's first day, also if that is before the period.
   */
  date: string;
  date_start: string;
  date_end: string;
  tax: string;
  orders: number;
}
export interface RateSales {
  id: number;
  name: string;
  /**
   * Percent, as charged.
   */
  rate: string | null;
  orders: number;
  tax_amount: string;
  refunded: string;
}
export interface LocationSales {
  country: string;
  state: string;
  orders: number;
  net: string;
  tax_amount: string;
}
export interface DownloadsReport {
  period: ReportPeriod;
  currency: string;
  /**
   * Those that orders have, and the store's.
   */
  currencies: string[];
  /**
   * For links to the orders behind a figure.
   */
  counted_statuses: string[];
  index: IndexStatus;
  overview: DownloadsFigures;
  chart_data: DownloadsBucket[];
  comparison: {
    date_start: string;
    date_end: string;
    overview: {
      total_downloads: number;
      customers: number;
      downloads_per_customer: number | null;
      /**
       * Each bought file once, however often it was fetched.
       */
      unique_downloads: number;
    };
    /**
     * Percent; null where the earlier value is zero or unknown.
     */
    change: {
      total_downloads: number | null;
      customers: number | null;
      downloads_per_customer: number | null;
      unique_downloads: number | null;
    };
    /**
     * One row for each row of the period, shifted back.
     */
    chart_data: DownloadsBucket[];
  } | null;
  /**
   * How many rows each ranked breakdown has before the limit.
   */
  row_counts: {
    [k: string]: number;
  };
  by_product: ProductDownloads[];
  by_customer: CustomerDownloads[];
}
export interface DownloadsFigures {
  total_downloads: number;
  customers: number;
  downloads_per_customer: number | null;
  /**
   * Each bought file once, however often it was fetched.
   */
  unique_downloads: number;
}
export interface DownloadsBucket {
  /**
   * The step's first day, also if that is before the period.
   */
  date: string;
  date_start: string;
  date_end: string;
  downloads: number;
}
export interface ProductDownloads {
  name: string;
  id: number;
  downloads: number;
  unique_downloads: number;
  customers: number;
}
export interface CustomerDownloads {
  name: string;
  email: string;
  id: number;
  downloads: number;
  unique_downloads: number;
}
export interface StockReport {
  period: ReportPeriod;
  currency: string;
  /**
   * Those that orders have, and the store's.
   */
  currencies: string[];
  /**
   * For links to the orders behind a figure.
   */
  counted_statuses: string[];
  index: IndexStatus;
  overview: StockFigures;
  chart_data: StockBucket[];
  comparison: {
    date_start: string;
    date_end: string;
    overview: {
      /**
       * In every currency.
       */
      items_sold: number;
    };
    /**
     * Percent; null where the earlier value is zero or unknown.
     */
    change: {
      items_sold: number | null;
    };
    /**
     * One row for each row of the period, shifted back.
     */
    chart_data: StockBucket[];
  } | null;
  /**
   * How many rows each ranked breakdown has before the limit.
   */
  row_counts: {
    [k: string]: number;
  };
  low_stock: StockRow[];
  out_of_stock: StockRow[];
  slow_movers: StockRow[];
  days_of_cover: StockRow[];
}
export interface StockFigures {
  /**
   * In every currency.
   */
  items_sold: number;
  low_stock_count: number;
  out_of_stock_count: number;
  in_stock_count: number;
  backorder_count: number;
  stock_units: number;
  stock_value: string;
}
export interface StockBucket {
  /**
   * The step's first day, also if that is before the period.
   */
  date: string;
  date_start: string;
  date_end: string;
  items_sold: number;
}
export interface AnalyticsSettings {
  /**
   * A VIP has this many orders or more.
   */
  vip_orders: number;
  /**
   * Or a lifetime value over this, in the report's currency.
   */
  vip_spend: string;
  at_risk_days: number;
  digest: 'off' | 'daily' | 'weekly';
  /**
   * @maxItems 20
   */
  digest_recipients: string[];
}
export interface AnalyticsSettingsInput {
  /**
   * A VIP has this many orders or more.
   */
  vip_orders?: number;
  /**
   * Or a lifetime value over this, in the report's currency.
   */
  vip_spend?: string;
  at_risk_days?: number;
  digest?: 'off' | 'daily' | 'weekly';
  /**
   * @maxItems 20
   */
  digest_recipients?: string[];
}
export interface Preferences {
  orders: ListPreferences;
}
export interface ListPreferences {
  /**
   * The visible ones. Null until the user chooses.
   */
  columns: string[] | null;
  views: SavedView[];
}
export interface SavedView {
  id: number;
  name: string;
  query: string;
}
