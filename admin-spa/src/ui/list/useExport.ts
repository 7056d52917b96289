import { api, errorMessage, type Query } from '@sdk/client';
import { __, locale } from '@sdk/i18n';
import { useMutation } from '@tanstack/react-query';
import { saveFile } from '../saveFile';
import { toast } from '../toast';

const megabytes = (bytes: number) =>
  (bytes / 1e6).toLocaleString(locale, { style: 'unit', unit: 'megabyte', maximumFractionDigits: 1 });

/** Fetched, not navigated to: a refusal then becomes a message, and an expired nonce is renewed. */
async function download(path: string, query: Query): Promise<void> {
  const abort = new AbortController();
  const title = __('Exporting…', 'woonoow');
  const id = toast.loading(title, { action: { label: __('Cancel', 'woonoow'), onClick: () => abort.abort() } });
  const ended = { id, action: undefined, description: undefined };
  let shown = '';

  function onProgress(bytes: number) {
    if (bytes < 100_000 || shown === megabytes(bytes) || abort.signal.aborted) return;
    shown = megabytes(bytes);
    toast.loading(title, { id, description: shown });
  }

  try {
    const file = await api.file(path, query, { signal: abort.signal, onProgress });
    saveFile(file);
    toast.success(__('Export downloaded', 'woonoow'), { ...ended, description: file.name });
  } catch (error) {
    if (!abort.signal.aborted) toast.error(errorMessage(error), ended);
  }
}

/** Downloads the file that a route streams, with progress in a toast. */
export const useExport = (path: string) => useMutation({ mutationFn: (query: Query) => download(path, query) });
