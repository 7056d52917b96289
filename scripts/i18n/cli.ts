import { po } from 'gettext-parser';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout, filesIn } from '../lib/files.ts';
import { compile, merge, template } from './catalogue.ts';
import { extract } from './extract.ts';

const SOURCES = ['woonoow.php', 'includes', 'admin-spa/src', 'sdk'];
const FORMAT = { foldLength: 0 };

const description = /Description: (.+)/.exec(readFileSync(join(checkout, 'woonoow.php'), 'utf8'))?.[1] ?? '';
const pot = template([{ file: 'woonoow.php', text: description }, ...extract(checkout, SOURCES.flatMap(filesIn))]);
mkdirSync(join(checkout, 'languages'), { recursive: true });
writeFileSync(join(checkout, 'languages/woonoow.pot'), po.compile(pot, FORMAT));
console.log(`languages/woonoow.pot: ${compile(pot).total} messages`);

for (const file of filesIn('languages').filter((name) => name.endsWith('.po'))) {
  const base = join(checkout, file.slice(0, -'.po'.length));
  const merged = merge(po.parse(readFileSync(`${base}.po`)), pot);
  const { mo, json, translated, total } = compile(merged);
  writeFileSync(`${base}.po`, po.compile(merged, FORMAT));
  writeFileSync(`${base}.mo`, mo);
  writeFileSync(`${base}-app.json`, json);
  console.log(`${file}: ${translated} of ${total} translated`);
}
