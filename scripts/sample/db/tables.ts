const ID = 'bigint(20) unsigned';
const required = (type: string, fallback?: string | number): string =>
  `${type} NOT NULL${fallback === undefined ? '' : ` DEFAULT '${fallback}'`}`;
const optional = (type: string, fallback: string | number): string => `${type} DEFAULT '${fallback}'`;
const chars = (length: number): string => `varchar(${length})`;

const NO_DATE = '0000-00-00 00:00:00';
const ref = required(ID);
const serial = `${ref} AUTO_INCREMENT`;
const signed = required('bigint(20)');
const flag = 'tinyint(1)';
const money = 'decimal(26,8)';
const figure = required('double', 0);
const moment = required('datetime', NO_DATE);
const name = required(chars(200));
const blankName = required(chars(200), '');

/** The WooCommerce tables that the sample fills or that readers of orders join. */
export interface Table {
  /** Space-separated names share a type. */
  columns: Record<string, string>;
  /** Defaults to the first column. */
  primary?: string;
  /** `columns`, or `name: columns` where the index is not named after its column. */
  keys?: string[];
  unique?: string[];
}

export const TABLES = {
  wc_orders: {
    columns: {
      id: ref,
      status: chars(20),
      currency: chars(10),
      type: chars(20),
      'tax_amount total_amount': money,
      customer_id: ID,
      billing_email: chars(320),
      'date_created_gmt date_updated_gmt': 'datetime',
      parent_order_id: ID,
      payment_method: chars(100),
      payment_method_title: 'text',
      'transaction_id ip_address': chars(100),
      'user_agent customer_note': 'text',
    },
    keys: [
      'status',
      'date_created: date_created_gmt',
      'customer_id_billing_email: customer_id, billing_email(171)',
      'billing_email(191)',
      'type_status_date: type, status, date_created_gmt',
      'parent_order_id',
      'date_updated: date_updated_gmt',
    ],
  },
  wc_order_addresses: {
    columns: {
      id: serial,
      order_id: ref,
      address_type: chars(20),
      'first_name last_name company address_1 address_2 city state postcode country': 'text',
      email: chars(320),
      phone: chars(100),
    },
    unique: ['address_type_order_id: address_type, order_id'],
    keys: ['order_id', 'email(191)', 'phone'],
  },
  wc_order_operational_data: {
    columns: {
      id: serial,
      order_id: ID,
      created_via: chars(100),
      woocommerce_version: chars(20),
      'prices_include_tax coupon_usages_are_counted download_permission_granted': flag,
      cart_hash: chars(100),
      new_order_email_sent: flag,
      order_key: chars(100),
      order_stock_reduced: flag,
      'date_paid_gmt date_completed_gmt': 'datetime',
      'shipping_tax_amount shipping_total_amount discount_tax_amount discount_total_amount': money,
      recorded_sales: flag,
    },
    unique: ['order_id'],
    keys: ['order_key'],
  },
  wc_orders_meta: {
    columns: { id: serial, order_id: ID, meta_key: chars(255), meta_value: 'text' },
    keys: [
      'meta_key_value: meta_key(100), meta_value(82)',
      'order_id_meta_key_meta_value: order_id, meta_key(100), meta_value(82)',
    ],
  },
  woocommerce_order_items: {
    columns: { order_item_id: serial, order_item_name: required('text'), order_item_type: blankName, order_id: ref },
    keys: ['order_id'],
  },
  woocommerce_order_itemmeta: {
    columns: { meta_id: serial, order_item_id: ref, meta_key: chars(255), meta_value: 'longtext' },
    keys: ['order_item_id', 'meta_key(32)'],
  },
  woocommerce_downloadable_product_permissions: {
    columns: {
      permission_id: serial,
      download_id: required(chars(36)),
      product_id: ref,
      order_id: required(ID, 0),
      'order_key user_email': name,
      user_id: ID,
      downloads_remaining: chars(9),
      access_granted: moment,
      access_expires: 'datetime',
      download_count: required(ID, 0),
    },
    keys: [
      'download_order_key_product: product_id, order_id, order_key(16), download_id',
      'download_order_product: download_id, order_id, product_id',
      'order_id',
      'user_order_remaining_expires: user_id, order_id, downloads_remaining, access_expires',
    ],
  },
  wc_download_log: {
    columns: {
      download_log_id: serial,
      timestamp: required('datetime'),
      permission_id: ref,
      user_id: ID,
      user_ip_address: optional(chars(100), ''),
    },
    keys: ['permission_id', 'timestamp'],
  },
  wc_order_stats: {
    columns: {
      order_id: ref,
      parent_id: required(ID, 0),
      'date_created date_created_gmt': moment,
      'date_paid date_completed': optional('datetime', NO_DATE),
      num_items_sold: required('int(11)', 0),
      'total_sales tax_total shipping_total net_total': figure,
      returning_customer: flag,
      status: name,
      customer_id: ref,
    },
    keys: ['date_created', 'customer_id', 'status(191)'],
  },
  wc_order_product_lookup: {
    columns: {
      'order_item_id order_id product_id variation_id': ref,
      customer_id: ID,
      date_created: 'datetime NOT NULL DEFAULT CURRENT_TIMESTAMP',
      product_qty: required('int(11)'),
      'product_net_revenue product_gross_revenue coupon_amount tax_amount shipping_amount shipping_tax_amount': figure,
    },
    keys: [
      'order_id',
      'product_id',
      'customer_id',
      'date_created',
      'customer_product_date: customer_id, product_id, date_created',
    ],
  },
  wc_order_tax_lookup: {
    columns: { 'order_id tax_rate_id': ref, date_created: moment, 'shipping_tax order_tax total_tax': figure },
    primary: 'order_id, tax_rate_id',
    keys: ['tax_rate_id', 'date_created'],
  },
  wc_order_coupon_lookup: {
    columns: { order_id: ref, coupon_id: signed, date_created: moment, discount_amount: figure },
    primary: 'order_id, coupon_id',
    keys: ['coupon_id', 'date_created'],
  },
  wc_customer_lookup: {
    columns: {
      customer_id: serial,
      user_id: ID,
      username: required(chars(60), ''),
      'first_name last_name': required(chars(255)),
      email: chars(100),
      'date_last_active date_registered': 'timestamp NULL DEFAULT NULL',
      country: required('char(2)', ''),
      postcode: required(chars(20), ''),
      'city state': required(chars(100), ''),
    },
    unique: ['user_id'],
    keys: ['email'],
  },
  wc_category_lookup: { columns: { 'category_tree_id category_id': ref }, primary: 'category_tree_id, category_id' },
  wc_product_meta_lookup: {
    columns: {
      product_id: signed,
      'sku global_unique_id': optional(chars(100), ''),
      'virtual downloadable': optional(flag, 0),
      'min_price max_price': 'decimal(19,4)',
      onsale: optional(flag, 0),
      stock_quantity: 'double',
      stock_status: optional(chars(100), 'instock'),
      rating_count: optional('bigint(20)', 0),
      average_rating: optional('decimal(3,2)', 0),
      total_sales: optional('bigint(20)', 0),
      tax_status: optional(chars(100), 'taxable'),
      tax_class: optional(chars(100), ''),
    },
    keys: [
      'virtual',
      'downloadable',
      'stock_status',
      'stock_quantity',
      'onsale',
      'min_max_price: min_price, max_price',
      'sku(50)',
    ],
  },
  wc_product_attributes_lookup: {
    columns: {
      'product_id product_or_parent_id': signed,
      taxonomy: required(chars(32)),
      term_id: signed,
      'is_variation_attribute in_stock': required(flag),
    },
    primary: 'product_or_parent_id, term_id, product_id, taxonomy',
    keys: ['is_variation_attribute_term_id: is_variation_attribute, term_id'],
  },
  wc_product_download_directories: {
    columns: { url_id: serial, url: required(chars(256)), enabled: required(flag, 0) },
    keys: ['url(191)'],
  },
  woocommerce_attribute_taxonomies: {
    columns: {
      attribute_id: serial,
      attribute_name: name,
      attribute_label: chars(200),
      'attribute_type attribute_orderby': required(chars(20)),
      attribute_public: required('int(1)', 1),
    },
    keys: ['attribute_name(20)'],
  },
  woocommerce_tax_rates: {
    columns: {
      tax_rate_id: serial,
      tax_rate_country: required(chars(2), ''),
      tax_rate_state: blankName,
      tax_rate: required(chars(8), ''),
      tax_rate_name: blankName,
      tax_rate_priority: ref,
      tax_rate_compound: required('int(1)', 0),
      tax_rate_shipping: required('int(1)', 1),
      tax_rate_order: ref,
      tax_rate_class: blankName,
    },
    keys: ['tax_rate_country', 'tax_rate_state(2)', 'tax_rate_class(10)', 'tax_rate_priority'],
  },
  woocommerce_shipping_zones: { columns: { zone_id: serial, zone_name: name, zone_order: ref } },
  woocommerce_shipping_zone_locations: {
    columns: { location_id: serial, zone_id: ref, location_code: name, location_type: required(chars(40)) },
    keys: ['zone_id', 'location_type_code: location_type(10), location_code(20)'],
  },
  woocommerce_shipping_zone_methods: {
    columns: { zone_id: ref, instance_id: serial, method_id: name, method_order: ref, is_enabled: required(flag, 1) },
    primary: 'instance_id',
  },
} satisfies Record<string, Table>;
