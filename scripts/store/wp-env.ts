import { attempt } from '../lib/process.ts';
import { ensureBuild } from '../setup/prepare.ts';

// Fetched on first use: it is large, and only people who prefer Docker need it.
const WP_ENV = '@wordpress/env@11.16.0';

const args = process.argv.length > 2 ? process.argv.slice(2) : ['start'];
if (args[0] === 'start') await ensureBuild();
process.exitCode = (await attempt('npx', ['--yes', WP_ENV, ...args], { stdio: 'inherit' })).code;
