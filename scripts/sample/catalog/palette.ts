export const PALETTE = {
  Clay: '#c8694a',
  Sage: '#88a68a',
  Navy: '#34507a',
  Sky: '#72a7c8',
  Charcoal: '#4a4f59',
  Mustard: '#dea63c',
  Forest: '#3c6e58',
  Rose: '#d98c92',
  Walnut: '#8a5d3e',
  Sand: '#cfae80',
  Plum: '#7d5079',
};
export type Color = keyof typeof PALETTE;

/** Moves a colour part of the way to another. */
export function mix(from: string, to: string, share: number): string {
  const channel = (hex: string, at: number): number => parseInt(hex.slice(at, at + 2), 16);
  const channels = [1, 3, 5].map((at) => Math.round(channel(from, at) * (1 - share) + channel(to, at) * share));
  return `rgb(${channels.join()})`;
}
