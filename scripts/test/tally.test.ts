import { describe, expect, it } from 'vitest';
import { format, fromJUnit, fromPlaywright, fromVitest, NO_REASON, sum, verdict, withExitCode } from './tally.ts';

const NEEDS = 'needs WooCommerce';

describe('counting', () => {
  it("reads Vitest's report", () => {
    const tests = [
      { status: 'passed' },
      { status: 'failed' },
      { status: 'skipped', meta: { skipReason: NEEDS } },
      { status: 'todo' },
    ];
    const report = JSON.stringify({ testResults: [{ assertionResults: tests }] });
    expect(fromVitest(report)).toEqual({ passed: 1, failed: 1, skipped: [NEEDS, NO_REASON] });
  });

  it("reads Playwright's report, where a flaky test has failed", () => {
    const spec = (status: string) => ({ tests: [{ status, annotations: [{ type: 'skip', description: NEEDS }] }] });
    const report = {
      suites: [{ specs: [spec('expected')], suites: [{ specs: ['unexpected', 'flaky', 'skipped'].map(spec) }] }],
    };
    expect(fromPlaywright(JSON.stringify(report))).toEqual({ passed: 1, failed: 2, skipped: [NEEDS] });
  });

  it("reads PHPUnit's report", () => {
    const report = `<testsuite errors="1"><testcase name="a"/><testcase name="b"><error>x</error></testcase>
      <testcase name="c"><failure type="t"/></testcase><testcase name="d"><skipped/></testcase></testsuite>`;
    expect(fromJUnit(report)).toEqual({ passed: 1, failed: 2, skipped: [NO_REASON] });
  });

  it('counts a crash and an empty suite as failures', () => {
    expect(format(withExitCode({ passed: 4, failed: 0, skipped: [] }, 1))).toBe('4 passed, 1 failed, 0 skipped');
    expect(withExitCode(sum([]), 0).failed).toBe(1);
    expect(withExitCode(null, 2).failed).toBe(1);
    expect(withExitCode(null, 0)).toEqual({ passed: 1, failed: 0, skipped: [] });
  });
});

describe('the verdict', () => {
  const skipping = (...skipped: string[]) => ({ passed: 5, failed: 0, skipped });

  it('excuses skips where WooCommerce is missing, and gives the reason before the count', () => {
    expect(verdict(skipping(NEEDS, NEEDS), false)).toEqual({
      ok: true,
      lines: [`Skipped 2: ${NEEDS}`, '5 passed, 0 failed, 2 skipped'],
    });
  });

  it('fails any other skip, and any failure', () => {
    expect(verdict(skipping(NEEDS), true).ok).toBe(false);
    expect(verdict(skipping(NO_REASON), false).ok).toBe(false);
    expect(verdict({ passed: 5, failed: 1, skipped: [] }, true).ok).toBe(false);
    expect(verdict(skipping(), true).ok).toBe(true);
  });
});
