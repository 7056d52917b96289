import { existsSync, readdirSync, readlinkSync, rmSync, symlinkSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { say } from '../../lib/output.ts';
import { Problem } from '../../lib/problem.ts';
import { run, which } from '../../lib/process.ts';
import { apt } from '../../setup/apt.ts';
import { publishFolder } from './archive.ts';

/** Debian splits the bundled libraries off into packages of their own, and links to them. */
const LIBRARIES = ['libjs-cropper', 'libjs-underscore', 'php-getid3'];

async function unpack(scratch: string): Promise<string> {
  const relations = await run('apt-cache', ['depends', 'wordpress']);
  const theme = /wordpress-theme-\w+/.exec(relations)?.[0] ?? 'wordpress-theme-twentytwentythree';
  await run('apt-get', ['download', '-q', 'wordpress', theme, ...LIBRARIES], { cwd: scratch });

  const tree = join(scratch, 'tree');
  for (const deb of readdirSync(scratch)) await run('dpkg-deb', ['--extract', join(scratch, deb), tree]);

  // Debian's wp-config.php and .htaccess read from /etc/wordpress.
  const wordpress = join(tree, 'usr/share/wordpress');
  for (const file of ['wp-config.php', '.htaccess']) rmSync(join(wordpress, file), { force: true });

  const links = (await run('find', [wordpress, '-type', 'l'])).split('\n').filter(Boolean);
  for (const link of links) {
    const target = readlinkSync(link);
    if (isAbsolute(target) && existsSync(join(tree, target))) {
      rmSync(link);
      symlinkSync(join(tree, target), link);
    }
    if (!existsSync(link)) rmSync(link);
  }

  const release = join(scratch, 'release');
  await run('cp', ['-RL', wordpress, release]);
  return release;
}

/** Unpacks Debian's WordPress into `target` without installing it, which would pull in a web server. */
export async function fetchDebianWordPress(target: string): Promise<void> {
  if (which('apt-get') === null) throw new Problem('This system has no apt-get.');
  say("Unpacking Debian's WordPress package…");
  await publishFolder(target, unpack).catch(async () => {
    // The package lists may be missing or out of date.
    await apt(['update']);
    await publishFolder(target, unpack);
  });
}
