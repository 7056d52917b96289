// Every npm script starts here. It has to run in a bare clone, so it uses Node alone until the packages are installed.
import { ensureNpmPackages } from './setup/npm.js';

const [script] = process.argv.splice(2, 1);

try {
  ensureNpmPackages();
  if (script) {
    (await import('tsx/esm/api')).register();
    await import(`./${script}.ts`);
  }
} catch (error) {
  console.error(error.name === 'Problem' ? error.message : error);
  process.exit(1);
}
