// The one process that owns a running store. It stops with the command that started it, unless that lets it go.
import { once } from 'node:events';
import { mkdirSync, rmSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { messageOf } from '../lib/problem.ts';
import { configureWordPress } from './config.ts';
import { controlServer } from './control.ts';
import { describeStore, layout, readState, writeState } from './layout.ts';
import { listen } from './listen.ts';
import { stopService } from './services/daemon.ts';
import { startFpm } from './services/fpm.ts';
import { JobRunner } from './services/jobs.ts';
import { MailSink } from './services/mail.ts';
import { startMariadb } from './services/mariadb.ts';
import { webServer } from './services/web.ts';

const at = layout(basename(dirname(process.argv[2] ?? '')));
let stopping = false;
let released = false;

async function stop(reason: string, code = 0): Promise<void> {
  if (stopping) return;
  stopping = true;
  console.error(`${new Date().toISOString()} Stopping: ${reason}`);
  await Promise.all([stopService(at, 'php-fpm'), stopService(at, 'mariadb')]);
  rmSync(at.sockets, { recursive: true, force: true });
  process.exit(code);
}

async function start(): Promise<void> {
  const state = readState(at);
  if (state === null) throw new Error(`${at.state} is missing.`);
  rmSync(at.sockets, { recursive: true, force: true });
  mkdirSync(at.sockets, { mode: 0o700 });

  const web = webServer(at, state.subfolder);
  state.port = await listen(web, state.port);
  writeState(at, state);
  const store = describeStore(at, state);
  const mail = new MailSink(at.mailbox);
  configureWordPress(at, state, await listen(mail.smtp.server));

  if (stopping) return;
  for (const child of await Promise.all([startMariadb(at, state.orders), startFpm(at)])) {
    child.on('exit', () => void stop(`${basename(child.spawnfile)} ended.`, 1));
  }

  const jobs = new JobRunner(store);
  const controls = controlServer({
    ping: () => true,
    pauseJobs: (paused) => jobs.setPaused(paused),
    runJobs: () => jobs.drain(),
    delayMail: (milliseconds) => void (mail.delay = milliseconds),
  });
  await once(controls.listen(at.controlSocket), 'listening');
  process.send?.('listening');
  await jobs.tickForever();
}

for (const name of ['SIGTERM', 'SIGINT', 'SIGHUP']) process.on(name, () => void stop(name));
process.on('message', (message) => (released ||= message === 'release'));
process.on('disconnect', () => released || void stop('the command that started the store has ended.'));
process.on('uncaughtException', (error) => void stop(error.stack ?? error.message, 1));

if (process.connected) await start().catch((error: unknown) => stop(messageOf(error), 1));
