import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { readText } from '../lib/files.ts';
import { parseFlags, someOf } from '../lib/flags.ts';
import { onInterrupt } from '../lib/interrupt.ts';
import { silenceProgress } from '../lib/output.ts';
import { messageOf } from '../lib/problem.ts';
import { attempt } from '../lib/process.ts';
import { prepare } from '../setup/prepare.ts';
import { RELEASE_FLAGS, releaseOptions } from '../store/options.ts';
import { chooseReleases } from '../store/releases/choose.ts';
import { startThrowaway, sweepThrowaways, type Throwaway } from '../store/throwaway.ts';
import { steps, type Step } from './steps.ts';
import { format, sum, verdict, withExitCode, type Tally } from './tally.ts';

const LANES = Math.min(availableParallelism(), 8);

const flags = parseFlags(process.argv.slice(2), { only: { type: 'string' }, ...RELEASE_FLAGS });
const options = releaseOptions(flags);
// A store and its client keep about two cores busy.
const queue = someOf('only', flags.only, steps(Math.max(1, Math.floor(LANES / 2))));

const scratch = mkdtempSync(join(tmpdir(), 'woonoow-test-'));
const stores = new Set<Throwaway>();
const abort = new AbortController();
process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));
onInterrupt(() => {
  abort.abort();
  return Promise.all([...stores].map((store) => store.discard()));
});

async function execute(step: Step, report: string): Promise<{ tally: Tally; output: string }> {
  const own = step.store ? await startThrowaway({ ...options, offline: true }) : null;
  if (own) stores.add(own);
  try {
    const [command = '', ...args] = step.command(report);
    const env = {
      ...process.env,
      NO_COLOR: '1',
      PLAYWRIGHT_JSON_OUTPUT_FILE: report,
      WOONOOW_TEST_STORE: own?.store.name,
    };
    const { code, output } = await attempt(command, args, { env, signal: abort.signal });
    const written = readText(report);
    const counted = step.count ? (written ? step.count(written) : sum([])) : null;
    return { tally: withExitCode(counted, code), output };
  } finally {
    await own?.discard();
  }
}

async function runStep(step: Step): Promise<Tally> {
  const started = Date.now();
  const { tally, output } = await execute(step, join(scratch, step.title.replace(/\W/g, '-'))).catch(
    (error: unknown) => ({
      tally: withExitCode(null, 1),
      output: messageOf(error),
    }),
  );
  const seconds = `${Math.round((Date.now() - started) / 1000)} s`.padStart(6);
  if (tally.failed > 0) console.log(`\n${output.trim()}\n`);
  // Worded unlike the closing line, which scripts look for.
  const counts = step.count ? format(tally).replaceAll(',', ' ·') : '';
  console.log(`${tally.failed > 0 ? 'FAIL' : 'ok  '}  ${step.title.padEnd(22)}${seconds}  ${counts}`.trimEnd());
  return tally;
}

await prepare({ tests: true });
await sweepThrowaways();
// Fills the cache once, for all the stores that follow.
const { wordpress, woocommerce, shortfall } = await chooseReleases(options, scratch);
for (const message of shortfall) console.log(`${message}\n`);
console.log(
  `Testing on WordPress ${wordpress.version} with ${woocommerce ? `WooCommerce ${woocommerce.version}` : 'no WooCommerce'}…`,
);
silenceProgress();

const tallies: Tally[] = [];
async function lane(): Promise<void> {
  for (let step = queue.shift(); step && !abort.signal.aborted; step = queue.shift()) tallies.push(await runStep(step));
}
await Promise.all(Array.from({ length: LANES }, lane));

const { lines, ok } = verdict(sum(tallies), woocommerce !== null);
console.log(`\n${lines.join('\n')}`);
process.exitCode = ok ? 0 : 1;
