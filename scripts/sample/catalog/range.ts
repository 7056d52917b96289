import type { Color } from './palette.ts';
import type { Shape } from './shapes.ts';

/** Each category with its parent. */
export const CATEGORIES = {
  Home: null,
  Kitchen: 'Home',
  Decor: 'Home',
  Plants: 'Home',
  Apparel: null,
  Tops: 'Apparel',
  Accessories: 'Apparel',
  Stationery: null,
  Pantry: null,
  Learn: null,
  Guides: 'Learn',
  Workshops: 'Learn',
} as const;
export type Category = keyof typeof CATEGORIES;

export const SIZES = ['S', 'M', 'L'];

export interface Extras {
  sale?: number;
  /** Null where stock is not counted. Left out: plenty. */
  stock?: number | null;
  /** Further colours, which make the product variable. */
  colors?: Color[];
  sized?: boolean;
  /** Sales relative to an ordinary product. A best seller is featured. */
  appeal?: number;
}

/** Prices in cents, weights in pounds. A product without weight is virtual; a guide is also a download. */
export type Entry = [
  name: string,
  sku: string,
  price: number,
  weight: number,
  shape: Shape,
  color: Color,
  extras?: Extras,
];

export const RANGE: Partial<Record<Category, { blurb: string; entries: Entry[] }>> = {
  Kitchen: {
    blurb: 'Made in small batches for daily use, and easy to keep clean.',
    entries: [
      ['Stoneware Mug', 'MUG-STN', 2200, 0.9, 'mug', 'Clay', { colors: ['Sage', 'Navy'], appeal: 7 }],
      ['Enamel Camp Mug', 'MUG-ENM', 1600, 0.4, 'mug', 'Sky', { appeal: 3 }],
      ['Espresso Cup', 'CUP-ESP', 1250, 0.3, 'mug', 'Charcoal', { sale: 995 }],
      ['Ramen Bowl', 'BWL-RMN', 2600, 1.2, 'bowl', 'Navy', { appeal: 2 }],
      ['Serving Bowl', 'BWL-SRV', 4800, 2.6, 'bowl', 'Sage'],
      ['Crème Brûlée Dish', 'BWL-CRM', 1150, 0.5, 'bowl', 'Mustard'],
      ['Cast Iron Teapot', 'TEA-IRN', 6800, 3.8, 'teapot', 'Charcoal', { stock: 3 }],
      ['Porcelain Teapot', 'TEA-PRC', 5400, 1.7, 'teapot', 'Sky', { sale: 4400 }],
      ['Insulated Bottle', 'BTL-INS', 3400, 0.8, 'bottle', 'Forest', { colors: ['Rose', 'Charcoal'], appeal: 4 }],
      ['Olive Oil Cruet', 'BTL-OIL', 2450, 0.9, 'bottle', 'Mustard'],
      ['Walnut Cutting Board', 'BRD-WAL', 5800, 3.2, 'board', 'Walnut', { appeal: 2 }],
      ['Maple Cheese Board', 'BRD-MPL', 3900, 1.9, 'board', 'Sand', { stock: 0 }],
    ],
  },
  Decor: {
    blurb: 'A quiet shape in natural materials that suits any room.',
    entries: [
      ['Bud Vase', 'VAS-BUD', 1900, 0.6, 'vase', 'Rose', { appeal: 2 }],
      ['Tall Ceramic Vase', 'VAS-TAL', 5600, 2.9, 'vase', 'Navy'],
      ['Linen Table Lamp', 'LMP-LIN', 12900, 4.5, 'lamp', 'Sand'],
      ['Bedside Lamp', 'LMP-BED', 8900, 3.1, 'lamp', 'Forest', { sale: 7400 }],
      ['Cedar Candle', 'CND-CED', 2400, 0.8, 'candle', 'Walnut', { appeal: 6 }],
      ['Fig Candle', 'CND-FIG', 2400, 0.8, 'candle', 'Plum', { appeal: 3 }],
      ['Sea Salt Candle', 'CND-SEA', 2400, 0.8, 'candle', 'Sky', { stock: 2 }],
      ['Linen Cushion', 'CSH-LIN', 4200, 1.4, 'cushion', 'Mustard', { colors: ['Sage', 'Clay'], appeal: 2 }],
      ['Coastline Print', 'PRT-CST', 4500, 1.6, 'print', 'Sky', { stock: null }],
      ['Desert Print', 'PRT-DSR', 4500, 1.6, 'print', 'Clay', { stock: null }],
      ['Oak Wall Clock', 'CLK-OAK', 7200, 2.2, 'clock', 'Sand', { stock: 4 }],
    ],
  },
  Plants: {
    blurb: 'Arrives potted, with a care card. Happy in indirect light.',
    entries: [
      ['Rubber Plant', 'PLT-RUB', 3800, 5.5, 'plant', 'Clay', { appeal: 2 }],
      ['Fiddle Leaf Fig', 'PLT-FIG', 6400, 8, 'plant', 'Sand', { stock: 0 }],
      ['Peace Lily', 'PLT-LIL', 2900, 4, 'plant', 'Sky'],
      ['Desert Cactus', 'PLT-CAC', 1800, 2, 'cactus', 'Rose', { appeal: 2 }],
      ['Mini Saguaro', 'PLT-SAG', 2650, 3, 'cactus', 'Mustard', { sale: 2150 }],
    ],
  },
  Tops: {
    blurb: 'Soft, pre-washed organic cotton in a relaxed fit.',
    entries: [
      ['Everyday Tee', 'TEE-EVD', 2800, 0.4, 'tee', 'Sage', { colors: ['Navy', 'Clay'], sized: true, appeal: 7 }],
      ['Pocket Tee', 'TEE-PKT', 3200, 0.4, 'tee', 'Mustard', { sized: true, sale: 2600, appeal: 2 }],
      ['Harbor Sweatshirt', 'SWT-HRB', 6800, 1.2, 'sweater', 'Navy', { colors: ['Rose'], sized: true, appeal: 3 }],
      ['Fisherman Sweater', 'SWT-FSH', 11800, 1.6, 'sweater', 'Sand', { sized: true }],
    ],
  },
  Accessories: {
    blurb: 'Hard-wearing, and better looking with every year.',
    entries: [
      ['Merino Beanie', 'HAT-MER', 3200, 0.2, 'beanie', 'Clay', { colors: ['Forest', 'Charcoal'], appeal: 3 }],
      ['Canvas Tote', 'BAG-TOT', 2600, 0.6, 'tote', 'Sand', { appeal: 5 }],
      ['Market Bag', 'BAG-MKT', 3800, 0.9, 'tote', 'Forest', { sale: 2999 }],
      ['Waxed Daypack', 'BAG-DAY', 13500, 2.1, 'backpack', 'Mustard'],
      ['Commuter Backpack', 'BAG-COM', 15900, 2.4, 'backpack', 'Charcoal', { stock: 1 }],
      ['Wool Trail Socks', 'SOK-TRL', 1800, 0.2, 'sock', 'Forest', { sized: true, appeal: 3 }],
      ['Cotton Crew Socks', 'SOK-CRW', 1199, 0.2, 'sock', 'Rose'],
    ],
  },
  Stationery: {
    blurb: 'For lists, letters and long thoughts.',
    entries: [
      ['Dot Grid Notebook', 'NTB-DOT', 1800, 0.6, 'notebook', 'Forest', { colors: ['Plum', 'Mustard'], appeal: 4 }],
      ['Weekly Planner', 'NTB-PLN', 2600, 0.8, 'notebook', 'Navy', { sale: 1950 }],
      ['Pocket Sketchbook', 'NTB-SKT', 950, 0.3, 'notebook', 'Clay', { appeal: 2 }],
      ['Cedar Pencil Set', 'PEN-CED', 875, 0.2, 'pencils', 'Mustard', { appeal: 2 }],
      ['Drawing Pencil Set', 'PEN-DRW', 1495, 0.3, 'pencils', 'Plum'],
      ['Letterpress Card Set', 'CRD-LTR', 1600, 0.3, 'envelope', 'Rose', { stock: null }],
    ],
  },
  Pantry: {
    blurb: 'From small growers we know, packed the week it ships.',
    entries: [
      ['House Blend Coffee', 'COF-HSE', 1750, 0.75, 'pouch', 'Walnut', { appeal: 6 }],
      ['Ethiopia Guji Coffee', 'COF-ETH', 2150, 0.75, 'pouch', 'Clay', { appeal: 3 }],
      ['Sencha Green Tea', 'TEA-SEN', 1400, 0.25, 'pouch', 'Sage', { appeal: 2 }],
      ['Earl Grey Tea', 'TEA-EGR', 1200, 0.25, 'pouch', 'Navy'],
      ['Wildflower Honey', 'JAR-HNY', 1350, 1.1, 'jar', 'Mustard', { appeal: 2 }],
      ['Blackberry Jam', 'JAR-JAM', 975, 0.8, 'jar', 'Plum', { stock: 5 }],
      ['Smoked Chili Crisp', 'JAR-CHL', 1299, 0.6, 'jar', 'Clay'],
    ],
  },
  Guides: {
    blurb: 'A short guide to download and keep.',
    entries: [
      ['Home Brewing Guide', 'GDE-BRW', 900, 0, 'book', 'Walnut', { appeal: 2 }],
      ['Houseplant Handbook', 'GDE-PLT', 1200, 0, 'book', 'Forest', { sale: 800 }],
      ['Weeknight Recipes', 'GDE-RCP', 1400, 0, 'book', 'Clay'],
    ],
  },
  Workshops: {
    blurb: 'Live online with our makers. We email you to find a date.',
    entries: [
      ['Pottery Workshop', 'WRK-POT', 8500, 0, 'ticket', 'Clay'],
      ['Coffee Tasting Class', 'WRK-COF', 4500, 0, 'ticket', 'Walnut'],
      ['Styling Consultation', 'WRK-STY', 12000, 0, 'ticket', 'Plum', { appeal: 0.4 }],
    ],
  },
};
