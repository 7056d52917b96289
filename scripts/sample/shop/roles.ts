import { serialize, unserialize } from 'php-serialize';
import type { Database } from '../db/database.ts';
import { must } from '../random.ts';
import { words } from '../text.ts';

type Capabilities = Record<string, boolean>;
export type Roles = Record<string, { name: string; capabilities: Capabilities }>;

const grant = (names: string[]): Capabilities => Object.fromEntries(names.map((name) => [name, true]));

const postTypeCapabilities = (type: string): string[] => [
  ...words('edit read delete').map((verb) => `${verb}_${type}`),
  ...words('edit delete').flatMap((verb) =>
    ['', 'others_', 'private_', 'published_'].map((whose) => `${verb}_${whose}${type}s`),
  ),
  `publish_${type}s`,
  `read_private_${type}s`,
  ...words('manage edit delete assign').map((verb) => `${verb}_${type}_terms`),
];

const SHOP = grant([
  ...words('manage_woocommerce create_customers view_woocommerce_reports'),
  ...words('product shop_order shop_coupon').flatMap(postTypeCapabilities),
]);

export function withShopRoles(roles: Roles): Roles {
  const administrator = must(roles.administrator, 'administrator role');
  const { unfiltered_html, ...editing } = must(roles.editor, 'editor role').capabilities;
  const managing = grant(words('level_9 level_8 export import list_users edit_theme_options'));
  return {
    ...roles,
    administrator: { ...administrator, capabilities: { ...administrator.capabilities, ...SHOP } },
    customer: { name: 'Customer', capabilities: { read: true } },
    shop_manager: { name: 'Shop manager', capabilities: { ...editing, ...managing, ...SHOP } },
  };
}

export async function addMissingRoles(db: Database): Promise<void> {
  const option = `${db.prefix}user_roles`;
  const roles: Roles = unserialize(must(await db.option(option), 'roles to extend'));
  if (roles.shop_manager) return;
  await db.query(`UPDATE ${db.table('options')} SET option_value = ? WHERE option_name = ?`, [
    serialize(withShopRoles(roles)),
    option,
  ]);
}
