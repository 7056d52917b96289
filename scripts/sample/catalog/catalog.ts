import type { Sequence } from '../db/database.ts';
import { must, Random } from '../random.ts';
import type { Color } from './palette.ts';
import type { Picture } from './pictures.ts';
import { RANGE, SIZES, type Category, type Entry } from './range.ts';

export const ATTRIBUTE_LABELS = { pa_color: 'Color', pa_size: 'Size' };
export type Attribute = keyof typeof ATTRIBUTE_LABELS;

export interface Product {
  id: number;
  name: string;
  sku: string;
  blurb: string;
  category: Category;
  /** Zero for a virtual product. */
  weight: number;
  downloadId?: string;
  appeal: number;
  /** Empty for a simple product. */
  attributes: [Attribute, string[]][];
  pictures: Picture[];
  offers: Offer[];
}

/** What goes in a cart: a simple product, or one variation. */
export interface Offer {
  product: Product;
  /** Zero for a simple product. */
  variationId: number;
  name: string;
  sku: string;
  choices: [Attribute, string][];
  regularPrice: number;
  salePrice?: number;
  stock: number | null;
  pictureId: number;
}

/** How long the current sale prices have been in force. */
export const SALE_DAYS = 45;

function makeProduct(ids: Sequence, category: Category, blurb: string, entry: Entry): Product {
  const [name, sku, regularPrice, weight, shape, mainColor, { sale, stock, colors = [], sized, appeal = 1 } = {}] =
    entry;
  const random = new Random('product', sku);
  const product: Product = {
    id: ids.next(),
    name,
    sku,
    blurb,
    category,
    weight,
    appeal,
    attributes: [],
    pictures: [],
    offers: [],
  };
  const allColors: Color[] = [mainColor, ...colors];
  if (colors.length) product.attributes.push(['pa_color', allColors]);
  if (sized) product.attributes.push(['pa_size', SIZES]);
  if (category === 'Guides') product.downloadId = random.digits('########-####-4###-a###-############');
  product.pictures = allColors.map((color) => ({
    id: ids.next(),
    productId: product.id,
    title: colors.length ? `${name} in ${color}` : name,
    shape,
    color,
  }));

  const combinations = product.attributes.reduce<Offer['choices'][]>(
    (partial, [attribute, values]) =>
      partial.flatMap((choices) => values.map((value): Offer['choices'] => [...choices, [attribute, value]])),
    [[]],
  );
  product.offers = combinations.map((choices) => {
    const values = choices.map(([, value]) => value);
    return {
      product,
      variationId: values.length ? ids.next() : 0,
      name: values.length ? `${name} - ${values.join(', ')}` : name,
      sku: [sku, ...values.map((value) => value.slice(0, 3).toUpperCase())].join('-'),
      choices,
      regularPrice: regularPrice + (category === 'Tops' && values.includes('L') ? 200 : 0),
      salePrice: sale,
      stock: stock !== undefined ? stock : weight ? random.int(60, 240) : null,
      pictureId: must(product.pictures.find(({ color }) => values.includes(color)) ?? product.pictures[0], 'picture')
        .id,
    };
  });
  return product;
}

export const makeCatalog = (postIds: Sequence): Product[] =>
  Object.entries(RANGE).flatMap(([category, { blurb, entries }]) =>
    entries.map((entry) => makeProduct(postIds, category as Category, blurb, entry)),
  );
