// Writes orders straight into WooCommerce's tables, as an importer would, so that reading is tested without WooCommerce too.
import { api, ok } from './api.ts';
import { php, runJobs, sql } from './store.ts';

export interface StoredOrder {
  order?: Record<string, string | number>;
  billing?: Record<string, string>;
  item?: { name: string; product_id?: number };
  meta?: Record<string, string>;
}

const made: number[] = [];

export const markChanged = (id: number) =>
  sql('INSERT INTO wp_woonoow_order_changes VALUES (?, 1) ON DUPLICATE KEY UPDATE revision = revision + 1', [id]);

/** Returns the order's ID. With `mark` off, the plugin is not told. */
export async function storeOrder({ order, billing, item, meta = {} }: StoredOrder = {}, mark = true): Promise<number> {
  const id = await php<number>(
    `$insert = fn ($table, $row) => $wpdb->insert($wpdb->prefix . $table, $row) ? $wpdb->insert_id : throw new Exception($wpdb->last_error);
    $now = gmdate('Y-m-d H:i:s');
    $id = $insert('posts', ['post_type' => 'shop_order_placehold', 'post_status' => 'draft', 'post_date' => $now, 'post_date_gmt' => $now]);
    $insert('wc_orders', $args['order'] + ['id' => $id, 'date_created_gmt' => $now, 'date_updated_gmt' => $now]);
    $insert('wc_order_operational_data', ['order_id' => $id]);
    $insert('wc_order_addresses', $args['billing'] + ['order_id' => $id, 'address_type' => 'billing']);
    $line = $insert('woocommerce_order_items', ['order_id' => $id, 'order_item_type' => 'line_item', 'order_item_name' => $args['item']['name']]);
    foreach (['_qty' => 1, '_line_subtotal' => 10, '_line_total' => 10, '_product_id' => $args['item']['product_id'] ?? 0] as $key => $value) {
      $insert('woocommerce_order_itemmeta', ['order_item_id' => $line, 'meta_key' => $key, 'meta_value' => $value]);
    }
    foreach ($args['meta'] as $key => $value) {
      $insert('wc_orders_meta', ['order_id' => $id, 'meta_key' => $key, 'meta_value' => $value]);
    }
    return $id;`,
    {
      order: {
        type: 'shop_order',
        status: 'wc-processing',
        currency: 'USD',
        total_amount: 10,
        customer_id: 0,
        billing_email: billing?.email ?? '',
        ...order,
      },
      billing: { first_name: 'Stored', last_name: 'Buyer', ...billing },
      item: item ?? { name: 'Ware' },
      meta,
    },
  );
  made.push(id);
  if (mark) await markChanged(id);
  return id;
}

export async function removeStoredOrders(): Promise<void> {
  for (const id of made.splice(0)) {
    await sql(
      'DELETE m FROM wp_woocommerce_order_itemmeta m JOIN wp_woocommerce_order_items USING (order_item_id) WHERE order_id = ?',
      [id],
    );
    for (const table of [
      'woocommerce_order_items',
      'wc_order_addresses',
      'wc_order_operational_data',
      'wc_orders_meta',
    ]) {
      await sql(`DELETE FROM wp_${table} WHERE order_id = ?`, [id]);
    }
    await sql('DELETE FROM wp_wc_orders WHERE id = ?', [id]);
    await markChanged(id);
  }
}

export async function finishIndex(): Promise<void> {
  await runJobs();
  for (;;) {
    const { ready, pending } = await ok(api().get('/index'));
    if (ready && pending === 0) return;
  }
}
