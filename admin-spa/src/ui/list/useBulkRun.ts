import { api, newIdempotencyKey } from '@sdk/client';
import type { BulkRun } from '@sdk/generated/api';
import { useState } from 'react';

export interface BulkTask {
  /** Heads the dialog: "Move to trash". */
  title: string;
  /** How many rows are expected, until the server has counted. */
  total: number;
  body: object;
  onFinished(run: BulkRun, showDetails: () => void): void;
}

export interface BulkState {
  task: BulkTask;
  run?: BulkRun;
  error?: unknown;
  retry?: () => void;
}

const POLL_MS = 250;

/** Starts a bulk action at `path` and follows it to its end, also after its dialog is closed. */
export function useBulkRun(path: string) {
  const [shown, setShown] = useState<BulkState>();

  async function follow(task: BulkTask, idempotencyKey: string, from?: BulkRun) {
    const update = (next: BulkState | undefined) => setShown((current) => (current?.task === task ? next : current));
    let run = from;
    setShown({ task, run });
    try {
      run ??= await api.post<BulkRun>(path, task.body, { idempotencyKey });
      while (!run.finished) {
        update({ task, run });
        await new Promise((resolve) => setTimeout(resolve, POLL_MS));
        const next: BulkRun = await api.get<BulkRun>(`${path}/${run.id}`, { offset: run.results.length });
        run = { ...next, results: [...run.results, ...next.results] };
      }
    } catch (error) {
      return setShown({ task, run, error, retry: () => void follow(task, idempotencyKey, run) });
    }
    // A failure has to be seen; success needs only the caller's toast.
    if (run.failed > 0) setShown({ task, run });
    else update(undefined);
    task.onFinished(run, () => setShown({ task, run }));
  }

  return { shown, start: (task: BulkTask) => void follow(task, newIdempotencyKey()), close: () => setShown(undefined) };
}
