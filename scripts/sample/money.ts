/**
 * Amounts are integer cents. WooCommerce also keeps taxes unrounded, to six decimals: those are integer micros
 * (millionths of a dollar), which is exactly cents times a rate in basis points.
 */
export const MICROS_PER_CENT = 10_000;

export const sum = <T>(items: readonly T[], amount: (item: T) => number): number =>
  items.reduce((total, item) => total + amount(item), 0);

/** Half away from zero, as PHP rounds. */
export const toCents = (micros: number): number =>
  Math.sign(micros) * Math.floor((Math.abs(micros) + MICROS_PER_CENT / 2) / MICROS_PER_CENT);

/** `1250` as `12.5`. Division only prints here: the shortest form of the quotient is the exact decimal. */
export const dollars = (cents: number): string => String(cents / 100);

export const microDollars = (micros: number): string => String(micros / 1_000_000);

/** `1250` as `12.50`. */
export const price = (cents: number): string => (cents / 100).toFixed(2);
