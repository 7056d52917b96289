import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export type SchemaNode = Record<string, unknown>;

export interface DeclaredRoute {
  method: string;
  path: string;
  capability: string;
  needsWooCommerce: boolean;
  input: SchemaNode | null;
  output: SchemaNode;
}

/** The routes as the PHP declares them. */
export function declaredRoutes(): DeclaredRoute[] {
  const script = fileURLToPath(new URL('routes.php', import.meta.url));
  return JSON.parse(execFileSync('php', [script], { encoding: 'utf8', maxBuffer: 1 << 26 })) as DeclaredRoute[];
}
