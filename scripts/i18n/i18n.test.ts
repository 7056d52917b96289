import { mo, po } from 'gettext-parser';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { compile, merge, template } from './catalogue.ts';
import { extract } from './extract.ts';

const root = mkdtempSync(join(tmpdir(), 'woonoow-i18n-'));
afterAll(() => rmSync(root, { recursive: true }));

function messagesIn(file: string, source: string) {
  writeFileSync(join(root, file), source);
  return extract(root, [file]).map(({ file: _file, ...message }) => message);
}

describe('extraction', () => {
  const expected = [
    { text: '%d order', plural: '%d orders', comment: 'translators: %d: a count' },
    { text: "Don't" },
    { text: 'Order', context: 'noun' },
  ];

  it('reads PHP, and skips other domains', () => {
    const source = String.raw`<?php
      /* translators: %d: a count */
      sprintf(_n('%d order', '%d orders', max(1, count([1, 2])), 'woonoow'), 2);
      esc_html__('Don\'t', 'woonoow'); _x("Order", 'noun', 'woonoow'); __('Theirs', 'woocommerce');`;
    expect(messagesIn('a.php', source)).toEqual(expected);
  });

  it('reads TSX', () => {
    const source = `const a = <p>
      {/* translators: %d: a count */}
      {sprintf(_n('%d order', '%d orders', Math.max(1, 2), 'woonoow'), 2)}
      <b title={__("Don't", 'woonoow')}>{_x('Order', 'noun', 'woonoow')}</b></p>;`;
    expect(messagesIn('a.tsx', source)).toEqual(expected);
  });

  it('names the place of a message that is not a plain string', () => {
    expect(() => messagesIn('b.ts', "\n__(label, 'woonoow');")).toThrow('b.ts:2');
  });
});

describe('a translation', () => {
  const pot = template([
    { file: 'a.php', text: 'Server' },
    { file: 'a.tsx', text: 'Order', context: 'noun' },
    { file: 'a.tsx', text: 'Unsure' },
    { file: 'a.tsx', text: 'New', plural: 'News' },
  ]);
  const polish = `msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\nPlural-Forms: nplurals=3; plural=n;\\n"\n
msgid "Server"\nmsgstr "Serwer"\n\nmsgctxt "noun"\nmsgid "Order"\nmsgstr "Zamówienie"\n
#, fuzzy\nmsgid "Unsure"\nmsgstr "Może"\n\nmsgid "Gone"\nmsgstr "Było"\n`;
  const merged = po.parse(po.compile(merge(po.parse(polish), pot)));

  it('gains new messages with its own number of plural forms', () => {
    expect(merged.translations['']?.New?.msgstr).toEqual(['', '', '']);
  });

  it('gets back the work on a message that returns', () => {
    expect(merged.translations['']?.Gone).toBeUndefined();
    expect(merge(merged, template([{ file: 'a.php', text: 'Gone' }])).translations['']?.Gone?.msgstr).toEqual(['Było']);
  });

  it('is compiled without what is missing or fuzzy, and the app gets only its own', () => {
    const compiled = compile(merged);
    expect(Object.keys(mo.parse(compiled.mo).translations[''] ?? {})).toEqual(['', 'Server']);
    expect(JSON.parse(compiled.json).locale_data.woonoow).toEqual({
      '': { plural_forms: 'nplurals=3; plural=n;' },
      'noun\u0004Order': ['Zamówienie'],
    });
  });
});
