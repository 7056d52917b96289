import { api, ApiError, onReachability } from '@sdk/client';
import { useQueryClient } from '@tanstack/react-query';
import { useEffect, useState } from 'react';

const PROBE_MS = 5000;

/** Whether the store answers. While it does not, it is asked again, and what failed is loaded once it does. */
export function useConnection(): boolean {
  const client = useQueryClient();
  const [online, setOnline] = useState(navigator.onLine);

  useEffect(() => {
    const lost = () => setOnline(false);
    const stop = onReachability(setOnline);
    window.addEventListener('offline', lost);
    return () => {
      stop();
      window.removeEventListener('offline', lost);
    };
  }, []);

  useEffect(() => {
    if (online) return;
    const recover = () =>
      client.refetchQueries({ type: 'active', predicate: (query) => query.state.status === 'error' });
    // A user who may only see reports is refused, which is an answer too.
    const refused = (error: unknown) => (error instanceof ApiError && error.status === 403 ? recover() : undefined);
    const probe = () => void api.get('/health').then(recover, refused);
    const timer = setInterval(probe, PROBE_MS);
    window.addEventListener('online', probe);
    return () => {
      clearInterval(timer);
      window.removeEventListener('online', probe);
    };
  }, [online, client]);

  return online;
}
