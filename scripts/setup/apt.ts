import { Problem } from '../lib/problem.ts';
import { attempt, isRoot, run, which } from '../lib/process.ts';

/** Whether apt can be run: as root, or through a sudo that can ask for a password or needs none. */
export async function mayUseApt(): Promise<boolean> {
  if (which('apt-get') === null) return false;
  if (isRoot) return true;
  return which('sudo') !== null && (process.stdin.isTTY || (await attempt('sudo', ['-n', 'true'])).code === 0);
}

export const asRoot = (command: string, args: string[]): Promise<string> =>
  isRoot ? run(command, args) : run('sudo', [command, ...args]);

export async function apt(args: string[]): Promise<void> {
  if (!(await mayUseApt())) throw new Problem(`Run "sudo apt-get ${args.join(' ')}", then try again.`);
  const command = [
    'DEBIAN_FRONTEND=noninteractive',
    // Packages neither start nor restart any service.
    'SYSTEMD_OFFLINE=1',
    'NEEDRESTART_SUSPEND=1',
    'apt-get',
    '-q',
    '-y',
    '-o',
    'DPkg::Lock::Timeout=120',
    ...args,
  ];
  await asRoot('env', command);
}
