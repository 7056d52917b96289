import { constants } from 'node:os';

/** On Ctrl-C, runs the clean-up and exits. npm passes the signal on as well, so it usually arrives twice. */
export function onInterrupt(cleanUp: () => Promise<unknown> = async () => undefined): void {
  let interrupted = false;
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(name, () => {
      if (interrupted) return;
      interrupted = true;
      void cleanUp().finally(() => process.exit(128 + constants.signals[name]));
    });
  }
}
