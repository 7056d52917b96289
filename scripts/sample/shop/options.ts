import { serialize } from 'php-serialize';
import { TIME_ZONE } from '../clock.ts';
import type { Database } from '../db/database.ts';
import { PAYMENT_OPTIONS } from './payments.ts';
import { SHIPPING_OPTIONS } from './shipping.ts';

type Options = Record<string, string | number | object>;

/** The release whose rows the sample matches, and which a store without WooCommerce appears to have run. */
export const MODEL_VERSION = '10.0.2';

const woo = (options: Options): Options =>
  Object.fromEntries(Object.entries(options).map(([name, value]) => [`woocommerce_${name}`, value]));

export const SHOP_OPTIONS: Options = {
  blogname: 'Fernway Supply',
  blogdescription: 'Well-made things for every day',
  timezone_string: TIME_ZONE,
  gmt_offset: '',
  ...woo({
    store_address: '418 Alder Street',
    store_address_2: '',
    store_city: 'San Francisco',
    store_postcode: '94110',
    default_country: 'US:CA',
    currency: 'USD',
    currency_pos: 'left',
    price_thousand_sep: ',',
    price_decimal_sep: '.',
    price_num_decimals: 2,
    weight_unit: 'lbs',
    dimension_unit: 'in',
    calc_taxes: 'yes',
    prices_include_tax: 'no',
    tax_based_on: 'shipping',
    tax_round_at_subtotal: 'no',
    tax_display_shop: 'excl',
    tax_display_cart: 'excl',
    tax_total_display: 'itemized',
    enable_coupons: 'yes',
    enable_guest_checkout: 'yes',
    checkout_company_field: 'optional',
    checkout_address_2_field: 'optional',
    checkout_phone_field: 'optional',
    manage_stock: 'yes',
    notify_low_stock_amount: 5,
    notify_no_stock_amount: 0,
    // With a time limit, WooCommerce would cancel the pending orders soon after the store starts.
    hold_stock_minutes: '',
    email_from_name: 'Fernway Supply',
    coming_soon: 'no',
    custom_orders_table_enabled: 'yes',
    custom_orders_table_created: 'yes',
    custom_orders_table_data_sync_enabled: 'no',
  }),
  ...PAYMENT_OPTIONS,
  ...SHIPPING_OPTIONS,
};

export async function setOptions(db: Database, options: Options): Promise<void> {
  const rows = Object.entries(options).map(([name, value]) => [
    name,
    typeof value === 'object' ? serialize(value) : String(value),
  ]);
  await db.query(
    `INSERT INTO ${db.table('options')} (option_name, option_value) VALUES ? ON DUPLICATE KEY UPDATE option_value = VALUES(option_value)`,
    [rows],
  );
}

/** Returns the version of WooCommerce that the store has, or appears to have had. */
export async function configureShop(db: Database): Promise<string> {
  const installed = await db.option('woocommerce_version');
  await setOptions(db, {
    ...SHOP_OPTIONS,
    ...(installed ? {} : woo({ version: MODEL_VERSION, db_version: MODEL_VERSION })),
  });
  return installed ?? MODEL_VERSION;
}

/** WooCommerce has cached what it saw of the empty shop: attributes, term counts, the number of shipping methods. */
export async function forgetCaches(db: Database): Promise<void> {
  await db.query(`DELETE FROM ${db.table('options')} WHERE option_name REGEXP ?`, [
    '^_transient_(timeout_)?(wc_(attribute|term|shipping|product|featured|count|low|outof|report)|.*-transient-version)|^product_cat_children$',
  ]);
}
