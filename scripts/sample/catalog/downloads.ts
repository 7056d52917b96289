import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Database } from '../db/database.ts';
import type { Site } from '../site.ts';
import { slugify } from '../text.ts';
import type { Product } from './catalog.ts';

const FOLDER = 'woocommerce_uploads';
const folderUrl = (site: Site): string => `${site.url}/wp-content/uploads/${FOLDER}/`;
const fileName = (product: Product): string => `${slugify(product.name)}.txt`;

export const downloadUrl = (site: Site, product: Product): string => folderUrl(site) + fileName(product);

export async function addDownloadFiles(db: Database, site: Site, products: Product[]): Promise<void> {
  await mkdir(join(site.uploadsDir, FOLDER), { recursive: true });
  for (const product of products.filter(({ downloadId }) => downloadId)) {
    await writeFile(join(site.uploadsDir, FOLDER, fileName(product)), `${product.name}\n\n${product.blurb}\n`);
  }
  // WooCommerce serves files only from approved folders.
  const url = folderUrl(site);
  if (!(await db.value(`SELECT 1 FROM ${db.table('wc_product_download_directories')} WHERE url = ?`, [url]))) {
    site.sink.add('wc_product_download_directories', { url, enabled: 1 });
  }
}
