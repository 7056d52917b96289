import { useLocation, useMatches } from 'react-router-dom';

interface Handle {
  keepParams?: { within: string; names: string[] };
}

/** A route's `handle.keepParams` names the parameters that links to its sibling screens take along. This adds them. */
export function useKeepParams(): (path: string) => string {
  const { search } = useLocation();
  const rule = (useMatches().at(-1)?.handle as Handle | undefined)?.keepParams;
  const kept = String(
    new URLSearchParams([...new URLSearchParams(search)].filter(([name]) => rule?.names.includes(name))),
  );
  return (path) =>
    rule && kept && `${path}/`.startsWith(`${rule.within}/`) && !path.includes('?') ? `${path}?${kept}` : path;
}
