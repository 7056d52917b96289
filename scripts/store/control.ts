import { once } from 'node:events';
import { createServer, request, type IncomingMessage, type Server } from 'node:http';
import { json } from 'node:stream/consumers';
import { messageOf } from '../lib/problem.ts';
import { layout } from './layout.ts';

/** What a running store's supervisor can be asked, over its private socket. */
export interface Controls {
  ping(): true;
  /** Returns the previous setting. */
  pauseJobs(paused: boolean): Promise<boolean>;
  /** Returns how many jobs ran. */
  runJobs(): Promise<number>;
  delayMail(milliseconds: number): void;
}

export function controlServer(controls: Controls): Server {
  return createServer(async (incoming, response) => {
    try {
      const { command, args } = (await json(incoming)) as { command: keyof Controls; args: unknown[] };
      const value: unknown = await Reflect.apply(controls[command], controls, args);
      response.end(JSON.stringify({ value }));
    } catch (error) {
      response.end(JSON.stringify({ error: messageOf(error) }));
    }
  });
}

export async function control<K extends keyof Controls>(name: string, command: K, ...args: Parameters<Controls[K]>) {
  const call = request({ socketPath: layout(name).controlSocket, method: 'POST', agent: false });
  const [response] = (await once(call.end(JSON.stringify({ command, args })), 'response')) as [IncomingMessage];
  const answer = (await json(response)) as { value: Awaited<ReturnType<Controls[K]>>; error?: string };
  if (answer.error !== undefined) throw new Error(answer.error);
  return answer.value;
}

export const isRunning = (name: string): Promise<boolean> => control(name, 'ping').catch(() => false);
