// Drawn on a 100 by 100 canvas, standing on y = 80. The paints `main`, `dark` and `light` follow the product's colour.
const MAIN = 'url(#main)';
const DARK = 'url(#dark)';
const LIGHT = 'url(#light)';
const CREAM = '#fdf8ef';
const WOOD = '#b98b5e';
const LEAF = '#4f8663';
const YOUNG_LEAF = '#74a87c';
const GOLD = '#f3b94d';

const fill = (paint: string, path: string): string => `<path d="${path}" fill="${paint}"/>`;
const line = (paint: string, width: number, path: string): string =>
  `<path d="${path}" fill="none" stroke="${paint}" stroke-width="${width}" stroke-linecap="round" stroke-linejoin="round"/>`;
const box = (paint: string, x: number, y: number, width: number, height: number, radius = 2): string =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${radius}" fill="${paint}"/>`;
const oval = (paint: string, x: number, y: number, rx: number, ry = rx): string =>
  `<ellipse cx="${x}" cy="${y}" rx="${rx}" ry="${ry}" fill="${paint}"/>`;
const moved = (transform: string, ...parts: string[]): string => `<g transform="${transform}">${parts.join('')}</g>`;
const leaf = (paint: string, x: number, y: number, angle: number, scale: number): string =>
  moved(`translate(${x} ${y}) rotate(${angle}) scale(${scale})`, fill(paint, 'M0 0C-9-6-7-17 0-23C7-17 9-6 0 0'));
const pot = fill(MAIN, 'M37 62H63L60 77Q59.5 80 56 80H44Q40.5 80 40 77Z') + box(DARK, 35, 57, 30, 6);
const pencil = (paint: string, x: number, top: number): string =>
  box(paint, x, top + 11, 8, 69 - top, 1) +
  fill('#ecd2a8', `M${x} ${top + 11.5}l4-11.5 4 11.5z`) +
  fill('#3b3b42', `M${x + 2.6} ${top + 4}l1.4-4 1.4 4z`) +
  box(CREAM, x, 70, 8, 2, 0);

export const SHAPES = {
  mug: [
    line(DARK, 5, 'M64 48C81 45 81 70 63 68'),
    fill(MAIN, 'M28 40H66V70Q66 80 56 80H38Q28 80 28 70Z'),
    fill(CREAM, 'M28 70H66Q66 80 56 80H38Q28 80 28 70'),
    oval(LIGHT, 47, 40, 19, 3.6),
    oval('#5b3d2b', 47, 40.4, 16, 2.3),
    line(LIGHT, 1.8, 'M42 31C38 27 46 24 42 19M52 31C48 27 56 24 52 19'),
  ],
  bowl: [
    line(WOOD, 1.8, 'M48 48L74 24M54 48L80 29'),
    box(DARK, 39, 75, 22, 5),
    fill(MAIN, 'M20 47H80C80 66 66 77 50 77S20 66 20 47'),
    oval(LIGHT, 50, 47, 30, 5),
    oval(CREAM, 50, 47.3, 27, 3.5),
    line(CREAM, 1.2, 'M25 58Q50 67 75 58'),
  ],
  teapot: [
    line(WOOD, 3, 'M36 47C32 18 68 18 64 47'),
    fill(DARK, 'M31 57Q24 57 21 46H14Q17 71 33 72Z'),
    fill(MAIN, 'M39 80C18 68 26 42 50 42S82 68 61 80Z'),
    oval(DARK, 50, 43, 12, 3),
    oval(DARK, 50, 38.5, 3),
    line(LIGHT, 1.3, 'M29 61Q50 68 71 61M31 67Q50 74 69 67'),
  ],
  bottle: [
    box(WOOD, 43, 17, 14, 9),
    box('#d5d7da', 44, 25, 12, 4, 0),
    fill(MAIN, 'M44 28H56C56 34 63 34 63 43V75Q63 80 58 80H42Q37 80 37 75V43C37 34 44 34 44 28'),
    line(LIGHT, 2, 'M41.5 45V70'),
    leaf(CREAM, 52, 63, 15, 0.5),
  ],
  board: [
    fill(
      MAIN,
      'M44 22A6 6 0 0 1 56 22V31Q56 35 61 35Q70 35 70 43V74Q70 80 64 80H36Q30 80 30 74V43Q30 35 39 35Q44 35 44 31Z',
    ),
    oval(CREAM, 50, 22.5, 2.3),
    line(DARK, 0.9, 'M38 42Q41 58 37 74M47 41Q44 50 47 60M55 50Q58 62 54 75M63 42Q61 52 64 66'),
  ],
  vase: [
    line(LEAF, 1, 'M50 48Q48 34 42 26M50 48Q52 34 57 23'),
    leaf(YOUNG_LEAF, 47, 37, -65, 0.55),
    leaf(LEAF, 53, 35, 60, 0.6),
    oval(GOLD, 41, 24, 4),
    oval(CREAM, 58, 20, 4.5),
    oval(GOLD, 58, 20, 1.6),
    fill(MAIN, 'M44 44H56C53 54 66 56 66 67Q66 76 58 80H42Q34 76 34 67C34 56 47 54 44 44'),
    line(LIGHT, 1.2, 'M36 65Q50 70 64 65M37 70Q50 75 63 70'),
  ],
  lamp: [
    box(WOOD, 48, 46, 4, 14, 0),
    fill(DARK, 'M42 80C33 70 40 57 50 57S67 70 58 80Z'),
    oval(GOLD, 50, 48, 6, 4),
    fill(MAIN, 'M38 20H62L73 48H27Z'),
    line(LIGHT, 0.8, 'M43 21L37 47M48 21L46 47M52 21L54 47M57 21L63 47'),
  ],
  candle: [
    oval('#fff3cf', 50, 32, 12),
    box(MAIN, 32, 43, 36, 37, 5),
    oval(LIGHT, 50, 44, 17.5, 3),
    oval(CREAM, 50, 44, 15, 2),
    line('#3b3b42', 1, 'M50 44V38'),
    fill(GOLD, 'M50 23C57 32 55 39 50 39S43 32 50 23'),
    box(CREAM, 39, 55, 22, 16, 1),
    line(DARK, 1.2, 'M44 61H56M46.5 65.5H53.5'),
  ],
  cushion: [
    fill(MAIN, 'M22 27Q50 33 78 27Q73 54 78 80Q50 75 22 80Q27 54 22 27'),
    line(CREAM, 1.5, 'M31 43l6-4 6.5 4 6.5-4 6.5 4 6.5-4 6 4M31 68l6-4 6.5 4 6.5-4 6.5 4 6.5-4 6 4'),
    line(DARK, 3, 'M31 53.5H69'),
  ],
  print: [
    box(WOOD, 27, 20, 46, 60, 1),
    box(CREAM, 29.5, 22.5, 41, 55, 0),
    box(LIGHT, 34, 27, 32, 46, 0),
    oval(GOLD, 56, 40, 5.5),
    fill(MAIN, 'M34 56Q43 43 52 54T66 52V73H34Z'),
    fill(DARK, 'M34 66Q46 57 54 63T66 62V73H34Z'),
  ],
  clock: [
    oval(MAIN, 50, 51, 29),
    oval(CREAM, 50, 51, 24.5),
    line(DARK, 1.5, 'M50 30v3M50 69v3M29 51h3M68 51h3'),
    line('#3b3b42', 2, 'M40 44L50 51L63 40'),
    oval('#c8694a', 50, 51, 2),
  ],
  plant: [
    line(LEAF, 1.4, 'M50 58V36'),
    leaf(LEAF, 50, 55, -68, 1.05),
    leaf(YOUNG_LEAF, 50, 54, 66, 1.1),
    leaf(YOUNG_LEAF, 50, 45, -38, 1),
    leaf(LEAF, 50, 44, 38, 1),
    leaf(LEAF, 50, 38, -2, 0.95),
    pot,
  ],
  cactus: [
    line(LEAF, 7, 'M48 49H43Q37 49 37 43V37M52 44H57Q63 44 63 38V32'),
    box(YOUNG_LEAF, 43.5, 23, 13, 40, 6.5),
    line(LEAF, 0.8, 'M48 29V56M52 29V56'),
    oval('#e8808f', 50, 22.5, 3.2, 2.4),
    pot,
  ],
  tee: [
    fill(MAIN, 'M40 24L28 28L16 43L26 50L32 44V80H68V44L74 50L84 43L72 28L60 24Q50 31 40 24'),
    line(DARK, 2.2, 'M40.5 25Q50 36 59.5 25'),
    fill(LIGHT, 'M55 42H63V49L59 51L55 49Z'),
  ],
  sweater: [
    fill(DARK, 'M30 27Q23 30 21 40L16 73L25 75L33 44ZM70 27Q77 30 79 40L84 73L75 75L67 44Z'),
    fill(MAIN, 'M41 23L30 27L32 76H68L70 27L59 23Q50 30 41 23'),
    box(DARK, 33, 75, 34, 5, 1),
    line(DARK, 2.6, 'M41.5 24Q50 34 58.5 24'),
    line(CREAM, 1.8, 'M33 44H67M33 50H67M33 56H67'),
  ],
  beanie: [
    oval(CREAM, 50, 27, 7.5),
    fill(MAIN, 'M28 66C26 21 74 21 72 66Z'),
    line(LIGHT, 0.8, 'M46 35Q37 46 38 64M50 34V64M54 35Q63 46 62 64'),
    box(DARK, 25, 63, 50, 17, 4),
    box(CREAM, 58, 68, 9, 7, 1),
  ],
  tote: [
    line(DARK, 2.6, 'M39 44C37 13 63 13 61 44'),
    fill(MAIN, 'M28 40H72L70 77Q70 80 67 80H33Q30 80 30 77Z'),
    line(DARK, 2.6, 'M39 40V46M61 40V46'),
    leaf(CREAM, 49, 71, -28, 0.65),
    leaf(CREAM, 50, 71, 32, 0.8),
  ],
  backpack: [
    line(WOOD, 2.4, 'M44 27C44 17 56 17 56 27'),
    box(DARK, 24, 54, 52, 22, 5),
    box(MAIN, 29, 25, 42, 55, 10),
    fill(DARK, 'M29 36Q29 25 40 25H60Q71 25 71 36V42Q71 48 64 48H36Q29 48 29 42Z'),
    box(LIGHT, 37, 60, 26, 14, 3),
    line(WOOD, 3, 'M40 40V53M60 40V53'),
    line(DARK, 1, 'M41 65H59'),
  ],
  sock: [
    moved('translate(13 -4)', fill(DARK, 'M42 25H60V60Q60 65 55 69L40 79C30 84 23 72 32 66L42 58Z')),
    fill(MAIN, 'M42 24H60V60Q60 65 55 69L40 79C30 84 23 72 32 66L42 58Z'),
    box(CREAM, 41.5, 22, 19, 6, 1),
    line(CREAM, 1.8, 'M43 34H59M43 39H59'),
    fill(LIGHT, 'M60 56V60Q60 65 55 69L52 71Q47 58 60 56'),
  ],
  notebook: [
    box(CREAM, 33, 23, 39, 55, 3),
    box(MAIN, 29, 21, 41, 59, 3),
    box(DARK, 29, 21, 6, 59, 2),
    box(DARK, 63, 21, 2.4, 59, 0),
    box(CREAM, 40, 33, 18, 12, 1),
    line(DARK, 1, 'M44 37.5H54M44 41H51'),
  ],
  pencils: [pencil(DARK, 32, 27), pencil(MAIN, 41.5, 19), pencil(LIGHT, 51, 24), pencil(MAIN, 60.5, 31)],
  envelope: [
    fill(DARK, 'M23 48L50 25L77 48V78H23Z'),
    box(CREAM, 29, 31, 42, 40, 1),
    leaf(LEAF, 49, 53, -25, 0.55),
    leaf(YOUNG_LEAF, 50, 53, 30, 0.65),
    fill(MAIN, 'M23 48L50 65L77 48V78Q77 80 75 80H25Q23 80 23 78Z'),
    line(LIGHT, 0.9, 'M25 78L44 62M75 78L56 62'),
  ],
  pouch: [
    fill(MAIN, 'M34 26H66L70 76Q70 80 66 80H34Q30 80 30 76Z'),
    box(DARK, 33, 21, 34, 8, 1),
    box(CREAM, 38, 42, 24, 28),
    leaf(DARK, 47, 59, 28, 0.58),
    line(DARK, 1.1, 'M44 64H56'),
  ],
  jar: [
    box(LIGHT, 36, 35, 28, 8),
    box(MAIN, 31, 40, 38, 40, 8),
    box(WOOD, 33, 29, 34, 8),
    box(CREAM, 31, 51, 38, 18, 0),
    oval(MAIN, 41, 60, 4),
    line(DARK, 1.2, 'M49 58H62M49 62.5H57'),
  ],
  book: [
    box(DARK, 29, 20, 42, 60, 3),
    box(CREAM, 32, 73, 39, 4.5, 1),
    box(MAIN, 33, 20, 38, 53, 2),
    oval(CREAM, 52, 41, 11),
    line(DARK, 2, 'M52 35.5V46M47.5 42L52 46.5L56.5 42'),
    line(CREAM, 1.6, 'M42 60H62M46 65H58'),
  ],
  ticket: [
    moved('rotate(-12 50 55)', box(LIGHT, 22, 33, 58, 32, 3)),
    fill(
      MAIN,
      'M22 44H78Q81 44 81 47V56A5 5 0 0 0 81 66V76Q81 79 78 79H22Q19 79 19 76V66A5 5 0 0 0 19 56V47Q19 44 22 44',
    ),
    oval(CREAM, 42, 61.5, 10),
    fill(DARK, 'M39 56.5L47.5 61.5L39 66.5Z'),
    line(CREAM, 1, 'M65 48v3m0 3v3m0 3v3m0 3v3m0 3v3'),
  ],
};
export type Shape = keyof typeof SHAPES;
