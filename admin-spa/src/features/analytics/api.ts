import { api } from '@sdk/client';
import { queryOptions } from '@tanstack/react-query';
import { ALL_TIME, usualStep } from './period';
import type { Query, Report, ReportName } from './types';

export const MAX_ROWS = 10_000;
const POLL_MS = 2000;

export interface Request {
  name: ReportName;
  query: Query;
  isSample: boolean;
}

/** A report with the request that it answers, so that what is on screen never mixes with what is still loading. */
export interface Loaded extends Request {
  report: Report;
}

async function load({ name, query, isSample }: Request, signal: AbortSignal): Promise<Report> {
  if (isSample) return (await import('./sample')).sampleReport(name, query);

  const get = (asked: Query) => api.get<Report>(`/analytics/${name}`, { ...asked }, { signal });
  if (query.period !== ALL_TIME || query.granularity) return get(query);

  // Only the answer tells how long all time is.
  const monthly = await get({ ...query, granularity: 'month' });
  const granularity = usualStep(monthly.period);
  return granularity === 'month' ? monthly : get({ ...query, granularity });
}

export const reportKeys = { all: ['reports'] as const };

export const reportQuery = ({ name, query, isSample }: Request) =>
  queryOptions({
    queryKey: [...reportKeys.all, name, query, isSample],
    queryFn: async ({ signal }): Promise<Loaded> => {
      const request = { name, query, isSample };
      return { ...request, report: await load(request, signal) };
    },
    refetchInterval: ({ state }) => (state.data?.report.index.ready === false ? POLL_MS : false),
    // An order changed on another screen must show on the way back here.
    staleTime: 0,
    gcTime: 30 * 60_000,
  });
