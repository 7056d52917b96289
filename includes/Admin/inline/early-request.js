// Asks for a report, a linked order or a filtered list while the app is still loading. The API client takes the
// answer over if it wants the very same address, so a wrong guess costs one request and nothing else.
(() => {
  const [route, search] = location.hash.slice(1).split('?');
  const params = new URLSearchParams(search);
  const keep = (wanted) => [...params.keys()].forEach((name) => wanted(name) || params.delete(name));

  function orders() {
    const order = /^\/(orders\/\d+)/.exec(route)?.[1];
    if (!order && (route !== '/orders' || !search || params.has('period'))) return;
    keep((name) => !order && !name.endsWith('_label'));
    return order ?? 'orders';
  }

  function report() {
    const match = /^(?:\/?|\/dashboard(?:\/([a-z]+))?)$/.exec(route);
    if (!match || params.has('sample') || !window.wnw.user.capabilities.includes('view_woocommerce_reports')) return;
    const name = match[1] ?? 'overview';
    const reports = window.WNW_NAV_TREE.find(({ key }) => key === 'dashboard')?.children ?? [];
    if (match[1] && !reports.some(({ path }) => path === route)) return;
    // The app chooses the step of what may be a long period.
    const mayBeLong = params.has('date_start') || ['this-year', 'all'].includes(params.get('period'));
    if (mayBeLong && !params.has('granularity')) return;
    keep((each) => each !== 'chart' && each !== 'products');
    return `analytics/${name}`;
  }

  const path = orders() ?? report();
  if (!path) return;
  params.set('_locale', 'user');
  params.sort();

  const { root, nonce } = window.WNW_API;
  const url = `${root}${path}${root.includes('?') ? '&' : '?'}${params}`;
  const response = fetch(url, { headers: { Accept: 'application/json', 'X-WP-Nonce': nonce } });
  response.catch(() => undefined);
  window.WNW_EARLY = new Map([[url, response]]);
  // An answer that nobody took must not be served as fresh later.
  setTimeout(() => window.WNW_EARLY.clear(), 10000);
})();
