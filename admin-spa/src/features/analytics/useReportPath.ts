import { useSearchParams } from 'react-router-dom';
import { SHARED_PARAMS } from './params';

/** Adds the period and the other shared choices to another report's path. */
export function useReportPath(): (path: string) => string {
  const [params] = useSearchParams();
  const kept = String(new URLSearchParams([...params].filter(([name]) => SHARED_PARAMS.includes(name))));
  return (path) => (kept && path.startsWith('/dashboard') ? `${path}?${kept}` : path);
}
