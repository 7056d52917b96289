import { serialize } from 'php-serialize';
import { addMeta, type Meta } from '../db/writer.ts';
import { price } from '../money.ts';
import { must } from '../random.ts';
import { addPost, type Site } from '../site.ts';
import { slugify, yesNo } from '../text.ts';
import { ATTRIBUTE_LABELS, type Offer, type Product } from './catalog.ts';
import { downloadUrl } from './downloads.ts';
import type { Terms } from './terms.ts';

const FEATURED_APPEAL = 5;

const inStock = (offer: Offer): boolean => offer.stock !== 0;

/** The meta and lookup rows of a simple product, a variation, or a variable product summing up its `offers`. */
function addFacts(site: Site, id: number, offers: Offer[], sales: number, extra: Meta): void {
  const first = must(offers[0], 'offer');
  const { product } = first;
  const isVariation = id !== product.id;
  const own = isVariation || !first.variationId ? first : undefined;
  const prices = [...new Set(offers.map((offer) => offer.salePrice ?? offer.regularPrice))].sort((a, b) => a - b);
  const sku = own?.sku ?? product.sku;
  const stock = own?.stock ?? null;
  const stockStatus = offers.some(inStock) ? 'instock' : 'outofstock';
  const taxClass = isVariation ? 'parent' : '';

  addMeta(site.sink, 'postmeta', id, {
    _sku: sku,
    _regular_price: own && price(own.regularPrice),
    _sale_price: own?.salePrice && price(own.salePrice),
    total_sales: sales,
    _tax_status: 'taxable',
    _tax_class: taxClass,
    _manage_stock: yesNo(stock !== null),
    _backorders: 'no',
    _sold_individually: 'no',
    _virtual: yesNo(!product.weight),
    _downloadable: yesNo(Boolean(product.downloadId)),
    _download_limit: -1,
    _download_expiry: -1,
    _thumbnail_id: first.pictureId,
    _stock: stock,
    _stock_status: stockStatus,
    _wc_average_rating: 0,
    _wc_review_count: 0,
    _product_version: site.wooVersion,
    ...extra,
  });
  for (const cents of prices) addMeta(site.sink, 'postmeta', id, { _price: price(cents) });
  site.sink.add('wc_product_meta_lookup', {
    product_id: id,
    sku,
    virtual: Number(!product.weight),
    downloadable: Number(Boolean(product.downloadId)),
    min_price: price(Math.min(...prices)),
    max_price: price(Math.max(...prices)),
    onsale: Number(Boolean(own?.salePrice)),
    stock_quantity: stock,
    stock_status: stockStatus,
    total_sales: sales,
    tax_class: taxClass,
  });
}

function addVariation(site: Site, terms: Terms, offer: Offer, position: number, time: number): void {
  const { variationId: id, product, choices } = offer;
  addPost(site, id, 'product_variation', time, {
    post_title: offer.name,
    post_name: slugify(offer.name),
    post_parent: product.id,
    menu_order: position + 1,
    post_excerpt: choices.map(([attribute, value]) => `${ATTRIBUTE_LABELS[attribute]}: ${value}`).join(', '),
  });
  addFacts(site, id, [offer], 0, {
    _variation_description: '',
    ...Object.fromEntries(choices.map(([attribute, value]) => [`attribute_${attribute}`, slugify(value)])),
  });
  for (const [taxonomy, value] of choices) {
    site.sink.add('wc_product_attributes_lookup', {
      product_id: id,
      product_or_parent_id: product.id,
      taxonomy,
      term_id: terms(taxonomy, value).id,
      is_variation_attribute: 1,
      in_stock: Number(inStock(offer)),
    });
  }
}

export function addProduct(site: Site, terms: Terms, product: Product, sales: number, time: number): void {
  const { id, name, attributes, offers, downloadId } = product;
  const variable = attributes.length > 0;
  addPost(site, id, 'product', time, {
    post_title: name,
    post_name: slugify(name),
    post_excerpt: product.blurb,
    comment_status: 'open',
    guid: `${site.url}/product/${slugify(name)}/`,
    post_content: `${name}, from our ${product.category.toLowerCase()} range. ${product.blurb}`,
  });

  const attributeSettings = attributes.map(([taxonomy], position) => [
    taxonomy,
    { name: taxonomy, value: '', position, is_visible: 1, is_variation: 1, is_taxonomy: 1 },
  ]);
  addFacts(site, id, offers, sales, {
    _weight: product.weight || undefined,
    _product_image_gallery:
      product.pictures
        .slice(1)
        .map((picture) => picture.id)
        .join() || undefined,
    _product_attributes: variable ? serialize(Object.fromEntries(attributeSettings)) : undefined,
    _downloadable_files:
      downloadId &&
      serialize({ [downloadId]: { id: downloadId, name, file: downloadUrl(site, product), enabled: true } }),
  });

  const related = [
    terms('product_type', variable ? 'variable' : 'simple'),
    terms('product_cat', product.category),
    ...attributes.flatMap(([taxonomy, values]) => values.map((value) => terms(taxonomy, value))),
  ];
  if (product.appeal >= FEATURED_APPEAL) related.push(terms('product_visibility', 'featured'));
  if (!offers.some(inStock)) related.push(terms('product_visibility', 'outofstock'));
  for (const term of related) site.sink.add('term_relationships', { object_id: id, term_taxonomy_id: term.taxonomyId });

  if (variable) offers.forEach((offer, position) => addVariation(site, terms, offer, position, time));
}
