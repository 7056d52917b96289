import { errorMessage } from '@sdk/client';
import { __, formatNumber, sprintf } from '@sdk/i18n';
import { CircleAlert, CircleCheck } from 'lucide-react';
import { useState } from 'react';
import { Button } from '../Button';
import { Dialog } from '../Dialog';
import { Banner, Progress } from '../States';
import type { BulkState } from './useBulkRun';

const ROWS_AT_ONCE = 200;

/** Progress, then each row's result with the failures first. */
export function BulkDialog({ state: { task, run, error, retry }, onClose }: { state: BulkState; onClose: () => void }) {
  const [limit, setLimit] = useState(ROWS_AT_ONCE);
  const total = run?.total ?? task.total;
  const results = (run?.results ?? []).toSorted((a, b) => Number(a.ok) - Number(b.ok));
  const failed = run?.failed ?? 0;
  const summary = run?.finished
    ? /* translators: 1: number of rows changed, 2: number of rows that could not be changed. */
      sprintf(__('%1$s succeeded, %2$s failed', 'woonoow'), formatNumber(results.length - failed), formatNumber(failed))
    : /* translators: 1: number of rows handled so far, 2: number of rows. */
      sprintf(__('%1$s of %2$s done', 'woonoow'), formatNumber(results.length), formatNumber(total));

  return (
    <Dialog
      title={task.title}
      description={
        <span role="status" className="tabular-nums">
          {summary}
        </span>
      }
      onClose={onClose}
      footer={
        <Button onClick={onClose}>
          {run?.finished || retry ? __('Close', 'woonoow') : __('Continue in the background', 'woonoow')}
        </Button>
      }
    >
      <div className="grid gap-3">
        {retry ? (
          <Banner
            tone="danger"
            actions={
              <Button size="sm" onClick={retry}>
                {__('Retry', 'woonoow')}
              </Button>
            }
          >
            {errorMessage(error)} {run && __('The work goes on in the background.', 'woonoow')}
          </Banner>
        ) : (
          !run?.finished && <Progress value={results.length} max={total} label={task.title} />
        )}
        {results.length > 0 && (
          <ul
            tabIndex={0}
            aria-label={__('Results', 'woonoow')}
            className="relative max-h-72 divide-y overflow-y-auto rounded-lg border"
          >
            {results.slice(0, limit).map(({ id, label, ok, message }) => (
              <li key={id} className="flex gap-2 px-3 py-2">
                {ok ? (
                  <CircleCheck aria-hidden className="mt-0.5 size-4 shrink-0 text-success" />
                ) : (
                  <CircleAlert aria-hidden className="mt-0.5 size-4 shrink-0 text-danger" />
                )}
                <bdi className="shrink-0 font-medium">{label}</bdi>
                <span className={ok ? 'text-muted-foreground' : 'text-danger'}>
                  {message || (ok ? __('Done', 'woonoow') : __('Failed', 'woonoow'))}
                </span>
              </li>
            ))}
          </ul>
        )}
        {results.length > limit && (
          <Button variant="link" size="sm" onClick={() => setLimit(limit + ROWS_AT_ONCE)}>
            {__('Show more', 'woonoow')}
          </Button>
        )}
      </div>
    </Dialog>
  );
}
