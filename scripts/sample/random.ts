const ALPHANUMERIC = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';

export type Weighted<T> = readonly (readonly [value: T, weight: number])[];

/** FNV-1a. */
export function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) value = Math.imul(value ^ text.charCodeAt(i), 0x01000193);
  return value >>> 0;
}

/** Fails loudly where a lookup in the sample's own fixed lists finds nothing. */
export function must<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new Error(`The sample data has no ${what}.`);
  return value;
}

/** SplitMix32. Every order and person has a stream of its own, so each can be made again without being kept. */
export class Random {
  private state: number;

  constructor(...seed: (string | number)[]) {
    this.state = hash(seed.join(':'));
  }

  next(): number {
    let value = (this.state = (this.state + 0x9e3779b9) | 0);
    value = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
    value = Math.imul(value ^ (value >>> 15), 0x735a2d97);
    return ((value ^ (value >>> 15)) >>> 0) / 2 ** 32;
  }

  int(min: number, max: number): number {
    return min + Math.floor(this.next() * (max - min + 1));
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<T>(values: readonly T[]): T {
    return must(values[this.int(0, values.length - 1)], 'value to pick');
  }

  /** Favours the start of the list, as common names and large cities are favoured. */
  pickEarly<T>(values: readonly T[]): T {
    return must(values[Math.floor(this.next() ** 1.5 * values.length)], 'value to pick');
  }

  weighted<T>(choices: Weighted<T>): T {
    let rest = this.next() * choices.reduce((total, choice) => total + choice[1], 0);
    return must(choices.find((choice) => (rest -= choice[1]) < 0) ?? choices.at(-1), 'value to pick')[0];
  }

  token(length: number, alphabet = ALPHANUMERIC): string {
    let text = '';
    while (text.length < length) text += alphabet.charAt(this.int(0, alphabet.length - 1));
    return text;
  }

  /** Replaces each `#` with a digit. */
  digits(pattern: string): string {
    return pattern.replace(/#/g, () => String(this.int(0, 9)));
  }
}
