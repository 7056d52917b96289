import { describe, expect, it } from 'vitest';
import { Database } from '../../../scripts/sample/db/database.ts';
import { BulkWriter } from '../../../scripts/sample/db/writer.ts';
import { seedStore } from '../../../scripts/sample/index.ts';
import { dbOptions, layout } from '../../../scripts/store/layout.ts';
import { php, sql, store } from '../../support/store.ts';

const db = dbOptions(layout(store.name));

describe('the sample shop, with or without WooCommerce', () => {
  it('has the settings and roles of a shop on HPOS', async () => {
    const shop = await php(`return [
      'hpos' => get_option('woocommerce_custom_orders_table_enabled'),
      'version' => get_option('woocommerce_version'),
      'zone' => wp_timezone_string(),
      'banks' => array_column(get_option('woocommerce_bacs_accounts'), 'bank_name'),
      'may' => array_map(fn ($role) => get_role($role)->has_cap('edit_shop_orders'), ['administrator', 'shop_manager', 'editor', 'customer']),
    ];`);
    expect(shop).toEqual({
      hpos: 'yes',
      version: expect.stringMatching(/^\d+\.\d+\.\d+/),
      zone: 'America/Los_Angeles',
      banks: ['Golden Bay Bank', 'Westmoor Bank'],
      may: [true, true, false, false],
    });
  });

  it('serves a picture in every size that WordPress lists for it', async () => {
    const sizes = await php<[string, number][]>(`
      $id = get_post_thumbnail_id(get_page_by_path('cedar-candle', OBJECT, 'product'));
      return array_map(fn ($size) => wp_get_attachment_image_src($id, $size), ['full', ...array_keys(wp_get_attachment_metadata($id)['sizes'])]);`);
    expect(sizes.map(([, width]) => width)).toEqual([600, 300, 150, 300, 100]);
    for (const [url, width] of sizes) {
      const png = Buffer.from(await (await fetch(url)).arrayBuffer());
      expect([png.toString('latin1', 1, 4), png.readUInt32BE(16)]).toEqual(['PNG', width]);
    }
  });

  it('has members whom WordPress knows as customers', async () => {
    const member = await php(`
      $user = get_users(['role' => 'customer', 'orderby' => 'ID', 'number' => 1])[0];
      return [$user->billing_email === $user->user_email, wp_check_password('*', $user->user_pass)];`);
    expect(member).toEqual([true, false]);
  });

  it('refuses to seed a shop that is in use', async () => {
    const seeding = seedStore({ db, prefix: 'wp_', uploadsDir: '', siteUrl: store.url, orders: 5 });
    await expect(seeding).rejects.toThrow('Sample data needs an empty shop, and this one has orders.');
  });

  it('names the missing table where WordPress is not installed', async () => {
    const seeding = seedStore({ db, prefix: 'none_', uploadsDir: '', siteUrl: store.url, orders: 5 });
    await expect(seeding).rejects.toThrow('there is no table none_posts');
  });

  it('writes text intact, copes with missing and unknown columns, and reports a refused row', async () => {
    await sql('CREATE TABLE other_terms (term_id int PRIMARY KEY, name text, later int NOT NULL) CHARSET utf8mb4');
    const other = await Database.open(db, 'other_');
    try {
      const writer = await BulkWriter.open(other);
      const names = Array.from({ length: 9000 }, (_, index) => `O'Brien \\ "田中"\n🎁 ? ${index}`);
      names.forEach((name, index) => writer.add('terms', { term_id: index, name, slug: 'no such column' }));
      await writer.flush();
      expect((await sql('SELECT name FROM other_terms ORDER BY term_id')).map((row) => row.name)).toEqual(names);

      writer.add('terms', { term_id: 1, name: 'again' });
      await expect(writer.flush()).rejects.toThrow(/other_terms: Duplicate entry/);
    } finally {
      await other.close();
      await sql('DROP TABLE other_terms');
    }
  });
});
