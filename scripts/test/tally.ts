export interface Tally {
  passed: number;
  failed: number;
  /** The reason for each skipped test. */
  skipped: string[];
}

export const NO_REASON = 'no reason given';

export const sum = (tallies: Tally[]): Tally => ({
  passed: tallies.reduce((total, { passed }) => total + passed, 0),
  failed: tallies.reduce((total, { failed }) => total + failed, 0),
  skipped: tallies.flatMap(({ skipped }) => skipped),
});

export const format = ({ passed, failed, skipped }: Tally): string =>
  `${passed} passed, ${failed} failed, ${skipped.length} skipped`;

function one(status: 'passed' | 'failed' | 'skipped', reason = NO_REASON): Tally {
  return {
    passed: Number(status === 'passed'),
    failed: Number(status === 'failed'),
    skipped: status === 'skipped' ? [reason] : [],
  };
}

/** A tool that fails without a failed test, or a suite that finds no test, still counts as a failure. */
export function withExitCode(tally: Tally | null, code: number): Tally {
  if (tally === null) return one(code === 0 ? 'passed' : 'failed');
  const ran = tally.passed + tally.failed + tally.skipped.length;
  return tally.failed === 0 && (code !== 0 || ran === 0) ? { ...tally, failed: 1 } : tally;
}

interface VitestReport {
  testResults: { assertionResults: { status: string; meta?: { skipReason?: string } }[] }[];
}

export function fromVitest(report: string): Tally {
  const tests = (JSON.parse(report) as VitestReport).testResults.flatMap((file) => file.assertionResults);
  return sum(
    tests.map(({ status, meta }) =>
      one(status === 'passed' || status === 'failed' ? status : 'skipped', meta?.skipReason),
    ),
  );
}

interface PlaywrightSuite {
  suites?: PlaywrightSuite[];
  specs?: { tests: { status: string; annotations: { type: string; description?: string }[] }[] }[];
}

function playwrightSuite({ suites = [], specs = [] }: PlaywrightSuite): Tally {
  const own = specs
    .flatMap((spec) => spec.tests)
    .map(({ status, annotations }) =>
      status === 'skipped'
        ? one('skipped', annotations.find(({ type }) => type === 'skip')?.description)
        : one(status === 'expected' ? 'passed' : 'failed'),
    );
  return sum([...own, ...suites.map(playwrightSuite)]);
}

export const fromPlaywright = (report: string): Tally => playwrightSuite(JSON.parse(report) as PlaywrightSuite);

export function fromJUnit(report: string): Tally {
  const cases = report.split('<testcase ').slice(1);
  return sum(
    cases.map((text) =>
      one(/<(failure|error)\b/.test(text) ? 'failed' : text.includes('<skipped') ? 'skipped' : 'passed'),
    ),
  );
}

/** The closing lines, and whether the run passed. Only the absence of WooCommerce excuses a skipped test. */
export function verdict(total: Tally, hasWooCommerce: boolean): { lines: string[]; ok: boolean } {
  const lines = [...new Set(total.skipped)].map(
    (reason) => `Skipped ${total.skipped.filter((other) => other === reason).length}: ${reason}`,
  );
  const unexcused = total.skipped.some((reason) => hasWooCommerce || !reason.includes('WooCommerce'));
  if (unexcused) lines.push('A test may be skipped only where WooCommerce is missing, so this run fails.');
  return { lines: [...lines, format(total)], ok: total.failed === 0 && !unexcused };
}
