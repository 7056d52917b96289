import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { renderAsync } from '@resvg/resvg-js';
import { serialize } from 'php-serialize';
import { local } from '../clock.ts';
import { addMeta } from '../db/writer.ts';
import { addPost, type Site } from '../site.ts';
import { slugify } from '../text.ts';
import { mix, PALETTE, type Color } from './palette.ts';
import { SHAPES, type Shape } from './shapes.ts';

export interface Picture {
  id: number;
  productId: number;
  title: string;
  shape: Shape;
  color: Color;
}

const FULL = 600;
const SIZES = { medium: 300, thumbnail: 150, woocommerce_thumbnail: 300, woocommerce_gallery_thumbnail: 100 };

function drawing({ shape, color }: Picture): string {
  const base = PALETTE[color];
  const paint = (id: string, left: string, right: string): string =>
    `<linearGradient id="${id}" gradientUnits="userSpaceOnUse" x1="25" x2="75" y1="0" y2="0"><stop stop-color="${left}"/><stop offset="1" stop-color="${right}"/></linearGradient>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="4 4 92 92">
    ${paint('main', mix(base, '#ffffff', 0.1), mix(base, '#201820', 0.08))}
    ${paint('dark', mix(base, '#201820', 0.2), mix(base, '#201820', 0.3))}
    ${paint('light', mix(base, '#ffffff', 0.5), mix(base, '#ffffff', 0.4))}
    <rect width="100" height="100" fill="${mix(base, '#faf6f0', 0.84)}"/>
    <rect y="73" width="100" height="27" fill="${mix(base, '#f3ede4', 0.74)}"/>
    <ellipse cx="51" cy="80" rx="27" ry="2.6" fill="#201820" opacity=".12"/>
    ${SHAPES[shape].join('')}</svg>`;
}

export async function addPicture(site: Site, picture: Picture, time: number): Promise<void> {
  const folder = local(time).slice(0, 7).replace('-', '/');
  const slug = slugify(picture.title);
  await mkdir(join(site.uploadsDir, folder), { recursive: true });

  const files = new Map<number, { file: string; width: number; height: number; filesize: number }>();
  for (const width of new Set([FULL, ...Object.values(SIZES)])) {
    const image = await renderAsync(drawing(picture), {
      fitTo: { mode: 'width', value: width },
      font: { loadSystemFonts: false },
    });
    const png = image.asPng();
    const file = width === FULL ? `${slug}.png` : `${slug}-${width}x${width}.png`;
    await writeFile(join(site.uploadsDir, folder, file), png);
    files.set(width, { file, width, height: width, filesize: png.length });
  }

  const path = `${folder}/${slug}.png`;
  const sizes = Object.entries(SIZES).map(([name, width]) => [name, { ...files.get(width), 'mime-type': 'image/png' }]);
  addPost(site, picture.id, 'attachment', time, {
    post_title: picture.title,
    post_name: `${slug}-picture`,
    post_status: 'inherit',
    post_parent: picture.productId,
    post_mime_type: 'image/png',
    guid: `${site.url}/wp-content/uploads/${path}`,
  });
  addMeta(site.sink, 'postmeta', picture.id, {
    _wp_attached_file: path,
    _wp_attachment_metadata: serialize({ ...files.get(FULL), file: path, sizes: Object.fromEntries(sizes) }),
    _wp_attachment_image_alt: picture.title,
  });
}
