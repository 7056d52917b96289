import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { progress, say } from '../../lib/output.ts';
import { messageOf, Problem } from '../../lib/problem.ts';

export interface Patience {
  /** Milliseconds to wait for the server to answer. */
  answer: number;
  /** Milliseconds to wait for the next bytes. */
  stall: number;
}

export const PATIENCE: Patience = { answer: 5000, stall: 20_000 };

export async function download(url: string, file: string, label: string, patience = PATIENCE): Promise<void> {
  const abort = new AbortController();
  const giveUpAfter = (ms: number, reason: string) => setTimeout(() => abort.abort(new Error(reason)), ms);
  let timer = giveUpAfter(patience.answer, 'the server did not answer');
  try {
    const response = await fetch(url, { signal: abort.signal });
    if (!response.ok || response.body === null) throw new Error(`the server answered ${response.status}`);
    clearTimeout(timer);
    timer = giveUpAfter(patience.stall, 'the download stalled');

    const total = Number(response.headers.get('content-length'));
    const report = progress(`Downloading ${label}…`);
    if (total === 0) say(`Downloading ${label}…`);
    let received = 0;
    await pipeline(
      response.body as unknown as AsyncIterable<Uint8Array>,
      async function* (chunks) {
        for await (const chunk of chunks) {
          timer.refresh();
          received += chunk.length;
          if (total > 0) report(received, total);
          yield chunk;
        }
      },
      createWriteStream(file),
    );
  } catch (error) {
    const cause = error instanceof Error && error.cause ? error.cause : error;
    throw new Problem(`${url} could not be downloaded: ${messageOf(cause) || messageOf(error)}.`);
  } finally {
    clearTimeout(timer);
    abort.abort();
  }
}
