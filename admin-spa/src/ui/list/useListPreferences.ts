import { site } from '@sdk/boot';
import { api } from '@sdk/client';
import type { Preferences } from '@sdk/generated/api';
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { toastError } from '../toast';
import type { Column } from './rows';

export type ListName = keyof Preferences;

const queryKey = ['preferences'];

function usePreferences(list: ListName) {
  const client = useQueryClient();
  const { data } = useQuery({
    queryKey,
    queryFn: () => api.get<Preferences>('/preferences'),
    initialData: site().preferences,
    staleTime: Infinity,
    gcTime: Infinity,
  });
  // One scope, so quick changes reach the server in order.
  const saving = {
    scope: { id: 'preferences' },
    onSuccess: (saved: Preferences) => void client.setQueryData(queryKey, saved),
  };
  return [data[list], saving] as const;
}

export function useSavedViews(list: ListName) {
  const [{ views }, saving] = usePreferences(list);
  return {
    views,
    save: useMutation({
      ...saving,
      mutationFn: (view: { name: string; query: string }) => api.post<Preferences>(`/preferences/${list}/views`, view),
    }),
    remove: useMutation({
      ...saving,
      mutationFn: (id: number) => api.delete<Preferences>(`/preferences/${list}/views/${id}`),
      onError: toastError,
    }),
  };
}

export interface ColumnChoice<Row> {
  all: readonly Column<Row>[];
  visible: Column<Row>[];
  choose(ids: string[]): void;
  reset(): void;
}

export function useColumnChoice<Row>(list: ListName, all: readonly Column<Row>[]): ColumnChoice<Row> {
  const [{ columns: saved }, saving] = usePreferences(list);
  const [chosen, setChosen] = useState<string[]>();
  const { mutate } = useMutation({
    ...saving,
    mutationFn: (columns: string[]) => api.patch<Preferences>(`/preferences/${list}`, { columns }),
    onError(error) {
      setChosen(undefined);
      toastError(error);
    },
  });
  const standard = all.filter(({ optional }) => !optional).map(({ id }) => id);
  const ids = chosen ?? saved ?? standard;

  function choose(next: string[]) {
    setChosen(next);
    mutate(next);
  }

  return {
    all,
    visible: all.filter(({ id }, index) => index === 0 || ids.includes(id)),
    choose,
    reset: () => choose(standard),
  };
}
