/** A failure the user can act on. Commands print its message without a stack trace. */
export class Problem extends Error {
  override name = 'Problem';
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
