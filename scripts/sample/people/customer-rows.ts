import { serialize } from 'php-serialize';
import { utc } from '../clock.ts';
import { addMeta, type Meta } from '../db/writer.ts';
import type { Site } from '../site.ts';
import type { Activity, Customer } from './customers.ts';

const CUSTOMER_ROLE = serialize({ customer: true });
/** No password hashes to this, so nobody can sign in as a sample member. */
const NO_PASSWORD = '*';

function addMember(site: Site, customer: Customer, activity: Activity): void {
  const { userId, login, email, address } = customer;
  const { first_name, last_name } = address;
  site.sink.add('users', {
    ID: userId,
    user_login: login,
    user_pass: NO_PASSWORD,
    user_nicename: login.replace('.', '-'),
    user_email: email,
    user_registered: utc(activity.firstOrder),
    display_name: `${first_name} ${last_name}`,
  });
  const meta: Meta = {
    nickname: login,
    first_name,
    last_name,
    [`${site.prefix}capabilities`]: CUSTOMER_ROLE,
    [`${site.prefix}user_level`]: 0,
    billing_email: email,
    billing_phone: customer.phone,
    last_update: activity.lastOrder,
    wc_last_active: activity.lastOrder,
    paying_customer: activity.paying ? 1 : undefined,
  };
  for (const [field, value] of Object.entries(address))
    if (value) meta[`billing_${field}`] = meta[`shipping_${field}`] = value;
  addMeta(site.sink, 'usermeta', userId, meta);
}

export function addCustomer(site: Site, customer: Customer, activity: Activity): void {
  const { first_name, last_name, country, postcode, city, state } = customer.address;
  if (customer.member) addMember(site, customer, activity);
  site.sink.add('wc_customer_lookup', {
    customer_id: customer.reportId,
    user_id: customer.userId || null,
    username: customer.member ? customer.login : '',
    first_name,
    last_name,
    email: customer.email,
    date_last_active: utc(activity.lastOrder),
    date_registered: customer.member ? utc(activity.firstOrder) : null,
    country,
    postcode,
    city,
    state,
  });
}
