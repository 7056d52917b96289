import { statSync } from 'node:fs';
import { join } from 'node:path';
import { checkout } from '../lib/files.ts';
import { ensureBuild } from '../setup/prepare.ts';
import { pack } from './pack.ts';

const ZIP = 'dist/woonoow.zip';

await ensureBuild();
const files = pack(join(checkout, ZIP));
console.log(`${ZIP}: ${files.length} files, ${Math.round(statSync(join(checkout, ZIP)).size / 1024)} KB`);
