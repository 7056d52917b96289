import { parseArgs, type ParseArgsConfig } from 'node:util';
import { messageOf, Problem } from './problem.ts';

export function parseFlags<const T extends NonNullable<ParseArgsConfig['options']>>(args: string[], options: T) {
  try {
    return parseArgs({ args, options, strict: true, allowPositionals: false }).values;
  } catch (error) {
    const known = Object.keys(options).map((name) => `--${name}`);
    throw new Problem(`${messageOf(error).replace(/\.?$/, '.')}\nOptions: ${known.join(' ')}`);
  }
}

export function wholeNumber(flag: string, value: string | undefined, min: number, max: number): number | undefined {
  if (value === undefined) return undefined;
  if (/^\d+$/.test(value) && Number(value) >= min && Number(value) <= max) return Number(value);
  throw new Problem(`--${flag} takes a whole number from ${min} to ${max}, not "${value}".`);
}

export function matching(flag: string, value: string | undefined, pattern: RegExp, expected: string) {
  if (value === undefined || pattern.test(value)) return value;
  throw new Problem(`--${flag} takes ${expected}, not "${value}".`);
}

/** The items whose IDs a comma-separated flag names; all of them without the flag. */
export function someOf<T extends { id: string }>(flag: string, value: string | undefined, items: T[]): T[] {
  const known = [...new Set(items.map(({ id }) => id))];
  const wanted = value?.split(',') ?? known;
  const unknown = wanted.find((id) => !known.includes(id));
  if (unknown !== undefined) throw new Problem(`--${flag} takes some of ${known.join(',')}, not "${unknown}".`);
  return items.filter(({ id }) => wanted.includes(id));
}
