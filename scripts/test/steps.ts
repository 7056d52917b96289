import { fromJUnit, fromPlaywright, fromVitest, type Tally } from './tally.ts';

export interface Step {
  /** What `--only` selects it by. */
  id: string;
  title: string;
  /** The command, given the file that it is to write its report to. */
  command(report: string): string[];
  /** Without this, the step counts as a single test. */
  count?(report: string): Tally;
  /** It gets a fresh store with sample data. */
  store?: boolean;
}

const bin = (name: string) => `node_modules/.bin/${name}`;

const check = (id: string, title: string, ...command: string[]): Step => ({ id, title, command: () => command });

function vitest(id: string, title: string, ...args: string[]): Step {
  const reporters = ['--reporter=default', '--reporter=json', '--allowOnly=false'];
  return {
    id,
    title,
    command: (report) => [
      bin('vitest'),
      'run',
      `--project=${id}`,
      ...reporters,
      `--outputFile.json=${report}`,
      ...args,
    ],
    count: fromVitest,
  };
}

/** The longest come first, so that the short ones fill the gaps. Suites that need a store are split into shards. */
export function steps(shards: number): Step[] {
  const sharded = (make: (flag: string) => Step): Step[] =>
    Array.from({ length: shards }, (_, index) => {
      const step = make(`--shard=${index + 1}/${shards}`);
      return { ...step, store: true, title: shards > 1 ? `${step.title} ${index + 1}/${shards}` : step.title };
    });

  return [
    ...sharded((shard) => ({
      id: 'e2e',
      title: 'Browser tests',
      command: () => [bin('playwright'), 'test', '--reporter=list,json', '--forbid-only', shard],
      count: fromPlaywright,
    })),
    ...sharded((shard) => vitest('api', 'API tests', shard)),
    vitest('store', 'Local store tests'),
    check('phpstan', 'PHPStan', 'vendor/bin/phpstan', 'analyse', '--no-progress', '--memory-limit=3G'),
    check('tsc', 'TypeScript', bin('tsc'), '--incremental', '--tsBuildInfoFile', '.cache/tsc.json'),
    check('eslint', 'ESLint', bin('eslint'), '--max-warnings=0', '--cache', '--cache-location=.cache/eslint.json'),
    vitest('unit', 'Unit tests'),
    check('prettier', 'Prettier', bin('prettier'), '--check', '--cache', '--cache-location=.cache/prettier.json', '.'),
    check('phpcs', 'PHP_CodeSniffer', 'vendor/bin/phpcs', '-q'),
    {
      id: 'phpunit',
      title: 'PHPUnit',
      command: (report) => ['vendor/bin/phpunit', `--log-junit=${report}`],
      count: fromJUnit,
    },
    check('types', 'Generated API types', 'npm', 'run', '-s', 'types', '--', '--check'),
  ];
}
