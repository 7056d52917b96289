import { IconButton, useShortcut } from '@/ui';
import { api } from '@sdk/client';
import type { OrderNeighbours } from '@sdk/generated/api';
import { __ } from '@sdk/i18n';
import { useQuery } from '@tanstack/react-query';
import { ChevronDown, ChevronUp } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { useNavigate } from 'react-router-dom';
import { orderKeys, useOrderCache } from '../api';
import { lastList } from '../lastList';

function Step({ to, label, keys, children }: { to?: number | null; label: string; keys: string; children: ReactNode }) {
  const navigate = useNavigate();
  const { prefetch } = useOrderCache();
  const go = () => void navigate(`/orders/${to}`);
  useShortcut(keys, go, Boolean(to));
  return (
    <IconButton label={label} shortcut={keys} disabled={!to} onClick={go} onPointerEnter={() => to && prefetch(to)}>
      {children}
    </IconButton>
  );
}

export function Neighbours({ id }: { id: number }) {
  const { filter } = lastList();
  const { prefetch } = useOrderCache();
  // Not refreshed by a write: an order that a new status takes out of the list keeps its place until it is left.
  const { data } = useQuery({
    queryKey: [...orderKeys.all, 'neighbours', id, filter],
    queryFn: ({ signal }) => api.get<OrderNeighbours>(`/orders/${id}/neighbours`, { ...filter }, { signal }),
    gcTime: 0,
  });
  const next = data?.next;
  useEffect(() => {
    if (next) prefetch(next);
  }, [next, prefetch]);

  return (
    <div className="flex">
      <Step to={data?.previous} label={__('Previous order', 'woonoow')} keys="k">
        <ChevronUp aria-hidden />
      </Step>
      <Step to={next} label={__('Next order', 'woonoow')} keys="j">
        <ChevronDown aria-hidden />
      </Step>
    </div>
  );
}
