import type { StoreInfo } from './layout.ts';
import { runPhpFile } from './wordpress.ts';

export const ROLES = ['guest', 'customer', 'editor', 'shop_manager', 'administrator'] as const;
export type Role = (typeof ROLES)[number];

export interface Session {
  /** 0 for a guest. */
  userId: number;
  name: string;
  email: string;
  nonce: string;
  /** `Cookie` and `X-WP-Nonce`; none for a guest. */
  headers: Record<string, string>;
  /** For Playwright's `context.addCookies`. */
  cookies: { name: string; value: string; url: string }[];
}

/** Opens a session for the store's own user of that role. A `person` is a further user with the same role. */
export async function signIn(store: StoreInfo, role: Role, person = ''): Promise<Session> {
  if (role === 'guest') return { userId: 0, name: '', email: '', nonce: '', headers: {}, cookies: [] };

  const login = ['test', role, person].filter(Boolean).join('_');
  const name = `Test ${role.replace('_', ' ')} ${person}`.trim();
  type Answer = { userId: number; email: string; nonce: string; cookies: Record<string, string> };
  const answer = await runPhpFile<Answer>(store, 'session.php', { role, login, name });
  const url = new URL(store.url).origin;
  const cookies = Object.entries(answer.cookies).map(([name, value]) => ({
    name,
    value: encodeURIComponent(value),
    url,
  }));
  const headers = {
    Cookie: cookies.map(({ name, value }) => `${name}=${value}`).join('; '),
    'X-WP-Nonce': answer.nonce,
  };
  return { ...answer, name, cookies, headers };
}
