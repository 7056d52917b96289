import { ApiError, errorMessage } from '@sdk/client';

export interface Faults {
  /** By field path. */
  fields: Record<string, string>;
  /** By line ID. */
  lines: Record<number, string>;
  /** What belongs to no field that the dialog shows. */
  other?: string;
}

/** Sorts a refusal for a dialog that shows `fields` and sent `lines`, which the server names by position. */
export function sortFaults(error: unknown, fields: string[], lines: { id: number }[] = []): Faults {
  const faults: Faults = { fields: {}, lines: {} };
  const named = Object.entries(error instanceof ApiError ? error.fields : {});
  if (error && named.length === 0) faults.other = errorMessage(error);

  for (const [path, message] of named) {
    const line = lines[Number(/^items\.(\d+)/.exec(path)?.[1])];
    if (line) faults.lines[line.id] = message;
    else if (fields.includes(path)) faults.fields[path] = message;
    else faults.other = message;
  }
  return faults;
}
