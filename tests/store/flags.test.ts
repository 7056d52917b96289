import { expect, it } from 'vitest';
import { parseUpFlags } from '../../scripts/store/options.ts';
import { storeCommand } from './commands.ts';

it.each([
  [['--orders', 'many'], '--orders takes a whole number from 0 to 10000000, not "many"'],
  [['--orders=-5'], '--orders takes a whole number'],
  [['--orders', '1e3'], '--orders takes a whole number'],
  [['--orders'], 'argument missing'],
  [['--name', '../other'], '--name takes up to 64 letters'],
  [['--name', ''], '--name takes up to 64 letters'],
  [['--subfolder', 'a/b'], '--subfolder takes'],
  [['--wordpress', 'latest'], '--wordpress takes a version such as 6.8.8'],
  [['--woocommerce', '9.9.0', '--without-woocommerce'], 'contradict each other'],
  [['--zip', 'nowhere.zip'], 'nowhere.zip, which is not a file'],
  [['--port', '70000'], '--port takes a whole number from 1 to 65535'],
  [['--order', '5'], /Unknown option '--order'.*Options: --name --orders/s],
])('refuses %j', (args, message) => {
  expect(() => parseUpFlags(args)).toThrow(message);
});

it.each([
  [['launch'], 'There is no command "launch"'],
  [['up', '--orders', 'many', '--offline', '--json'], '--orders takes a whole number'],
  [['wp', '--name', 'never-made', '--', 'cli', 'version'], 'The store "never-made" is not running'],
])('answers %j with a message and no stack trace', async (args, message) => {
  const { code, stdout, stderr } = await storeCommand(...args);
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

it('has nothing to do when asked to stop a store that does not exist', async () => {
  expect(await storeCommand('down', '--name', 'never-made', '--purge')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('no store'),
  });
});
