/** Exact arithmetic on decimal strings such as `-12.50`. An empty string counts as zero. */

const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?$/;

const placesOf = (amount: string) => amount.split('.')[1]?.length ?? 0;
const widest = (amounts: string[]) => Math.max(0, ...amounts.map(placesOf));

/** Divides, rounding halves away from zero as WooCommerce does. */
function divide(dividend: bigint, divisor: bigint): bigint {
  const size = (value: bigint) => (value < 0n ? -value : value);
  const quotient = (size(dividend) * 2n + size(divisor)) / (size(divisor) * 2n);
  return dividend < 0n === divisor < 0n ? quotient : -quotient;
}

function toUnits(amount: string, places: number): bigint {
  const match = DECIMAL.exec(amount);
  if (!match) throw new RangeError(`Not a decimal amount: ${amount}`);
  const [, sign, whole, fraction = ''] = match;
  return divide(BigInt(`${sign}0${whole}${fraction}`) * 10n ** BigInt(places), 10n ** BigInt(fraction.length));
}

function fromUnits(units: bigint, places: number): string {
  const digits = (units < 0n ? -units : units).toString().padStart(places + 1, '0');
  const point = digits.length - places;
  return `${units < 0n ? '-' : ''}${digits.slice(0, point)}${places ? '.' : ''}${digits.slice(point)}`;
}

export const isDecimal = (text: string): boolean => DECIMAL.test(text);

export const round = (amount: string, places: number): string => fromUnits(toUnits(amount, places), places);

export function sum(...amounts: string[]): string {
  const places = widest(amounts);
  return fromUnits(
    amounts.reduce((total, amount) => total + toUnits(amount, places), 0n),
    places,
  );
}

export const negate = (amount: string): string => fromUnits(-toUnits(amount, placesOf(amount)), placesOf(amount));

export const subtract = (amount: string, other: string): string => sum(amount, negate(other));

/** `amount × times ÷ per`, for whole `times` and `per`: the price of 2 out of 3 is `multiply(total, 2, 3)`. */
export function multiply(amount: string, times: number, per = 1, places = placesOf(amount)): string {
  const exact = Math.max(places, placesOf(amount));
  return fromUnits(divide(toUnits(amount, exact) * BigInt(times), BigInt(per) * 10n ** BigInt(exact - places)), places);
}

export function compare(amount: string, other: string): -1 | 0 | 1 {
  const difference = toUnits(subtract(amount, other), widest([amount, other]));
  return difference === 0n ? 0 : difference < 0n ? -1 : 1;
}

export const isZero = (amount: string): boolean => compare(amount, '0') === 0;
