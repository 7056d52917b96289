import type { Database } from '../db/database.ts';
import { addMeta, type Sink } from '../db/writer.ts';
import { must } from '../random.ts';
import { setOptions } from '../shop/options.ts';
import { slugify, words } from '../text.ts';
import { ATTRIBUTE_LABELS, type Product } from './catalog.ts';
import { CATEGORIES } from './range.ts';

const BUILT_IN = {
  product_type: words('simple grouped variable external'),
  product_visibility: words(
    'exclude-from-search exclude-from-catalog featured outofstock rated-1 rated-2 rated-3 rated-4 rated-5',
  ),
  product_cat: ['Uncategorized'],
};

export type Terms = (taxonomy: string, name: string) => { id: number; taxonomyId: number };

/** Adds the product taxonomies' terms, apart from those that WooCommerce has made. */
export async function addTerms(db: Database, sink: Sink, products: Product[]): Promise<Terms> {
  const rows = await db.query(
    `SELECT CONCAT(taxonomy, '/', slug), term_id, term_taxonomy_id FROM ${db.table('terms')} JOIN ${db.table('term_taxonomy')} USING (term_id)`,
  );
  const known = new Map(rows.map(([key, id, taxonomyId]) => [key, { id: Number(id), taxonomyId: Number(taxonomyId) }]));
  const terms: Terms = (taxonomy, name) => must(known.get(`${taxonomy}/${slugify(name)}`), `term ${name}`);
  const [ids, taxonomyIds] = [
    await db.sequence('terms', 'term_id'),
    await db.sequence('term_taxonomy', 'term_taxonomy_id'),
  ];

  function add(taxonomy: string, name: string, parent = 0, meta = {}): void {
    const slug = slugify(name);
    if (known.has(`${taxonomy}/${slug}`)) return;
    const [id, taxonomyId] = [ids.next(), taxonomyIds.next()];
    known.set(`${taxonomy}/${slug}`, { id, taxonomyId });
    sink.add('terms', { term_id: id, name, slug });
    sink.add('term_taxonomy', { term_taxonomy_id: taxonomyId, term_id: id, taxonomy, description: '', parent });
    addMeta(sink, 'termmeta', id, meta);
  }

  for (const [taxonomy, names] of Object.entries(BUILT_IN)) for (const name of names) add(taxonomy, name);
  await setOptions(db, { default_product_cat: terms('product_cat', 'Uncategorized').taxonomyId });

  Object.entries(CATEGORIES).forEach(([name, parent], order) => {
    const members = products.filter(({ category }) => category === name || CATEGORIES[category] === name);
    const parentId = parent ? terms('product_cat', parent).id : 0;
    add('product_cat', name, parentId, {
      order,
      thumbnail_id: members[0]?.pictures[0]?.id,
      product_count_product_cat: members.length,
    });
    const { id } = terms('product_cat', name);
    for (const tree of parent ? [id, parentId] : [id])
      sink.add('wc_category_lookup', { category_tree_id: tree, category_id: id });
  });

  for (const [taxonomy, label] of Object.entries(ATTRIBUTE_LABELS)) {
    sink.add('woocommerce_attribute_taxonomies', {
      attribute_name: slugify(label),
      attribute_label: label,
      attribute_type: 'select',
      attribute_orderby: 'menu_order',
      attribute_public: 0,
    });
    const values = products.flatMap(({ attributes }) =>
      attributes.flatMap(([name, options]) => (name === taxonomy ? options : [])),
    );
    [...new Set(values)].forEach((value, order) => add(taxonomy, value, 0, { order }));
  }
  return terms;
}

export async function countTerms(db: Database): Promise<void> {
  await db.query(
    `UPDATE ${db.table('term_taxonomy')} t
     SET count = (SELECT COUNT(*) FROM ${db.table('term_relationships')} r WHERE r.term_taxonomy_id = t.term_taxonomy_id)
     WHERE taxonomy REGEXP '^(product|pa)_'`,
  );
}
