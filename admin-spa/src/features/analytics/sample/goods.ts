import type {
  CategoriesReport,
  CategorySales,
  DownloadsReport,
  ProductsReport,
  StockReport,
  StockRow,
} from '@sdk/generated/api';
import { dayCount } from '../period';
import type { Frame, Slice } from './envelope';
import { CATEGORIES, groups, money, person, PRODUCTS, ratio, total, type Sale } from './shop';

type Line = Sale['lines'][number];

const LOW_STOCK = 5;

const linesOf = ({ sales }: Slice) => sales.flatMap(({ lines }) => lines);
const linesOfProduct = (slice: Slice, id: number) => linesOf(slice).filter(({ product }) => product.id === id);
const units = (lines: Line[]) => total(lines, (line) => line.units);
const net = (lines: Line[]) => total(lines, (line) => line.net);
const sold = (lines: Line[]) => ({ items_sold: units(lines), revenue: money(net(lines)) });
export const itemsSold = (slice: Slice): number => units(linesOf(slice));

const ranked = <Key>(lines: Line[], keyOf: (line: Line) => Key) =>
  groups(lines, keyOf).sort(([, a], [, b]) => net(b) - net(a));

const row = ({ id, name, sku }: Line['product'], lines: Line[]) => ({
  ...{ id, name, sku, deleted: false, orders: lines.length },
  ...sold(lines),
  refunds: money(total(lines, (line) => line.charged - line.net)),
});

export const productRows = (slice: Slice) =>
  ranked(linesOf(slice), ({ product }) => product).map(([product, lines]) => ({ ...row(product, lines), image: null }));

export const categoryRows = (slice: Slice): CategorySales[] =>
  CATEGORIES.map((category) => {
    const lines = linesOf(slice).filter(({ product }) => product.categories.includes(category.id));
    return {
      ...category,
      ...sold(lines),
      depth: category.parent ? 1 : 0,
      products: groups(lines, ({ product }) => product).length,
    };
  }).filter(({ products }) => products > 0);

const STOCKED = PRODUCTS.flatMap(({ stock, ...product }) => (stock === null ? [] : [{ ...product, stock }])).sort(
  (a, b) => a.stock - b.stock,
);
const STOCK_COUNTS = {
  low_stock_count: STOCKED.filter(({ stock }) => stock > 0 && stock <= LOW_STOCK).length,
  out_of_stock_count: STOCKED.filter(({ stock }) => stock === 0).length,
};

export const stockRows = (slice: Slice, least = 0, most = LOW_STOCK): StockRow[] =>
  STOCKED.filter(({ stock }) => stock >= least && stock <= most).map(({ id, name, sku, stock, price }) => {
    const items_sold = units(linesOfProduct(slice, id));
    const days_of_cover = items_sold ? Math.round((stock * dayCount(slice)) / items_sold) : null;
    return {
      id,
      product_id: id,
      name,
      sku,
      edit_url: null,
      stock_quantity: stock,
      value: money(stock * price),
      items_sold,
      days_of_cover,
    };
  });

const sales = ({ envelope }: Frame) =>
  envelope(
    (slice) => ({ ...sold(linesOf(slice)), avg_price: money(net(linesOf(slice)), itemsSold(slice)) }),
    (slice) => sold(linesOf(slice)),
    STOCK_COUNTS,
  );

export function products(frame: Frame): ProductsReport {
  const top_products = productRows(frame.now);
  const chosen = top_products.filter(({ id }) => frame.query.products?.includes(id));
  const variations = PRODUCTS.flatMap((product) =>
    ranked(linesOfProduct(frame.now, product.id), ({ size }) => size)
      .filter(([size]) => size)
      .map(([size, lines]) => ({
        ...row(product, lines),
        name: `${product.name} – ${size}`,
        sku: `${product.sku}-${size}`,
        product_id: product.id,
      })),
  );
  const trends = chosen.map(({ id, name }) => ({
    id,
    name,
    chart_data: frame.chart((slice) => sold(linesOfProduct(slice, id))),
  }));
  return { ...sales(frame), top_products, variations, trends };
}

export const categories = (frame: Frame): CategoriesReport => ({
  ...sales(frame),
  by_category: categoryRows(frame.now),
});

export function stock({ envelope, now }: Frame): StockReport {
  const figures = (slice: Slice) => ({ items_sold: itemsSold(slice) });
  const available = stockRows(now, 1, Infinity);
  return {
    ...envelope(figures, figures, {
      ...STOCK_COUNTS,
      in_stock_count: available.length,
      backorder_count: 0,
      stock_units: total(STOCKED, (product) => product.stock),
      stock_value: money(total(STOCKED, (product) => product.stock * product.price)),
    }),
    low_stock: stockRows(now, 1),
    out_of_stock: stockRows(now, 0, 0),
    slow_movers: available.toSorted((a, b) => a.items_sold - b.items_sold),
    days_of_cover: available
      .filter(({ items_sold }) => items_sold > 0)
      .sort((a, b) => Number(a.days_of_cover) - Number(b.days_of_cover)),
  };
}

export function downloads({ envelope, now }: Frame): DownloadsReport {
  const files = ({ sales: orders }: Slice) =>
    orders.flatMap(({ id, customer, lines }) =>
      lines
        .filter(({ product }) => product.stock === null)
        .map(({ product }) => ({ product, customer, times: 1 + (id % 3) })),
    );
  const counts = (fetched: ReturnType<typeof files>) => ({
    downloads: total(fetched, ({ times }) => times),
    unique_downloads: fetched.length,
    customers: groups(fetched, ({ customer }) => customer).length,
  });
  return {
    ...envelope(
      (slice) => {
        const { downloads: total_downloads, ...rest } = counts(files(slice));
        return { ...rest, total_downloads, downloads_per_customer: ratio(total_downloads, rest.customers) };
      },
      (slice) => counts(files(slice)),
    ),
    by_product: groups(files(now), ({ product }) => product).map(([{ id, name }, fetched]) => ({
      id,
      name,
      ...counts(fetched),
    })),
    by_customer: groups(files(now), ({ customer }) => customer)
      .map(([id, fetched]) => ({ ...person(id), ...counts(fetched) }))
      .sort((a, b) => b.downloads - a.downloads),
  };
}
