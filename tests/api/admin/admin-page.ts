import { session, store, type Role } from '../../support/store.ts';

export async function adminPage(role: Role, path = 'admin.php?page=woonoow') {
  const response = await fetch(`${store.url}/wp-admin/${path}`, {
    headers: (await session(role)).headers,
    redirect: 'manual',
  });
  const html = await response.text();
  const global = (name: string) => JSON.parse(new RegExp(`^window\\.${name} = (.*);$`, 'm').exec(html)?.[1] ?? 'null');
  return { status: response.status, html, global };
}
