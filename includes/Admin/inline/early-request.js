// Asks for a linked order or a filtered list while the app is still loading. The API client takes the answer
// over if it wants the very same address, so a wrong guess costs one request and nothing else.
(() => {
  const [route, search] = location.hash.slice(1).split('?');
  const order = /^\/orders\/\d+/.exec(route)?.[0];
  const params = new URLSearchParams(order ? '' : search);
  if (!order && (route !== '/orders' || !search || params.has('period'))) return;

  for (const name of [...params.keys()]) if (name.endsWith('_label')) params.delete(name);
  params.set('_locale', 'user');
  params.sort();

  const { root, nonce } = window.WNW_API;
  const url = `${root}${order?.slice(1) ?? 'orders'}${root.includes('?') ? '&' : '?'}${params}`;
  const response = fetch(url, { headers: { Accept: 'application/json', 'X-WP-Nonce': nonce } });
  response.catch(() => undefined);
  window.WNW_EARLY = new Map([[url, response]]);
  // An answer that nobody took must not be served as fresh later.
  setTimeout(() => window.WNW_EARLY.clear(), 10000);
})();
