/** Fields that only make sense together, such as an address, and so are merged or chosen as one. */
export interface MergeUnit<Values> {
  label: string;
  keys: readonly (keyof Values)[];
  /** The unit in words, a line at a time. */
  describe: (values: Values) => string[];
  /** What counts as a change. Default: the values of `keys`. */
  essence?: (values: Values) => unknown;
  /** Why the user's change can no longer be saved. */
  locked?: string;
}

export interface Conflict<Values> {
  unit: MergeUnit<Values>;
  mine: string[];
  theirs: string[];
}

export function pickUnit<Values>(unit: MergeUnit<Values>, values: Values): Partial<Values> {
  return Object.fromEntries(unit.keys.map((key) => [key, values[key]])) as Partial<Values>;
}

/**
 * Carries the user's changes (`base` to `mine`) over to the record as it is now (`theirs`).
 * A unit that both changed, in different ways, stays as `theirs` has it and is listed as a conflict.
 */
export function mergeThreeWay<Values extends object>(
  { base, mine, theirs }: Record<'base' | 'mine' | 'theirs', Values>,
  units: readonly MergeUnit<Values>[],
): { merged: Values; conflicts: Conflict<Values>[] } {
  const merged = { ...theirs };
  const conflicts: Conflict<Values>[] = [];
  for (const unit of units) {
    const [was, wanted, now] = [base, mine, theirs].map((values) =>
      JSON.stringify(unit.essence ? unit.essence(values) : pickUnit(unit, values)),
    );
    if (wanted === was || wanted === now) continue;
    if (now === was && !unit.locked) Object.assign(merged, pickUnit(unit, mine));
    else conflicts.push({ unit, mine: unit.describe(mine), theirs: unit.describe(theirs) });
  }
  return { merged, conflicts };
}
