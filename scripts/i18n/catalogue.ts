import { mo, type GetTextTranslation, type GetTextTranslationRecord, type GetTextTranslations } from 'gettext-parser';
import type { Message } from './extract.ts';

const entriesOf = (record: GetTextTranslationRecord = {}) =>
  Object.values(record)
    .flatMap((entries) => Object.values(entries))
    .filter(({ msgid }) => msgid !== '');

function toRecord(entries: GetTextTranslation[]): GetTextTranslationRecord {
  const record: GetTextTranslationRecord = {};
  for (const entry of entries) (record[entry.msgctxt ?? ''] ??= {})[entry.msgid] = entry;
  return record;
}

const keyOf = ({ msgctxt, msgid }: Pick<GetTextTranslation, 'msgctxt' | 'msgid'>) =>
  msgctxt ? `${msgctxt}\u0004${msgid}` : msgid;
const lines = (values: (string | undefined)[]) => [...new Set(values.filter(Boolean))].join('\n') || undefined;

/** References name files without lines, so that moving code leaves the catalogues alone. */
export function template(messages: Message[]): GetTextTranslations {
  const uses = new Map<string, [Message, ...Message[]]>();
  for (const message of messages) {
    const key = keyOf({ msgctxt: message.context, msgid: message.text });
    uses.set(key, [...(uses.get(key) ?? []), message] as [Message, ...Message[]]);
  }
  const entries = [...uses.values()].map((same): GetTextTranslation => {
    const plural = same.find((use) => use.plural)?.plural;
    return {
      msgctxt: same[0].context,
      msgid: same[0].text,
      msgid_plural: plural,
      msgstr: plural ? ['', ''] : [''],
      comments: {
        reference: lines(same.map(({ file }) => file)),
        extracted: lines(same.map(({ comment }) => comment)),
      },
    };
  });
  const headers = {
    'Project-Id-Version': 'WooNooW',
    'MIME-Version': '1.0',
    'Content-Type': 'text/plain; charset=UTF-8',
    'Content-Transfer-Encoding': '8bit',
    'X-Domain': 'woonoow',
  };
  return { charset: 'utf-8', headers, translations: toRecord(entries) };
}

/** Brings a translation up to the template. What is no longer used is kept as obsolete, and returns if it is used again. */
export function merge(translation: GetTextTranslations, pot: GetTextTranslations): GetTextTranslations {
  const known = new Map(
    [...entriesOf(translation.obsolete), ...entriesOf(translation.translations)].map((entry) => [keyOf(entry), entry]),
  );
  const forms = Number(/nplurals=(\d+)/.exec(translation.headers['Plural-Forms'] ?? '')?.[1] ?? 2);

  const entries = entriesOf(pot.translations).map((entry) => {
    const old = known.get(keyOf(entry));
    known.delete(keyOf(entry));
    const msgstr = Array.from({ length: entry.msgid_plural ? forms : 1 }, (_, form) => old?.msgstr[form] ?? '');
    return {
      ...entry,
      msgstr,
      comments: { ...entry.comments, translator: old?.comments?.translator, flag: old?.comments?.flag },
    };
  });
  const unused = [...known.values()]
    .filter(({ msgstr }) => msgstr.some(Boolean))
    .map((entry) => ({ ...entry, comments: {} }));
  return { ...translation, translations: toRecord(entries), obsolete: toRecord(unused) };
}

const isTranslated = ({ msgstr, comments }: GetTextTranslation) =>
  msgstr.every(Boolean) && !comments?.flag?.includes('fuzzy');

/** The .mo for PHP, and the app's messages in the JSON format of WordPress's language packs. */
export function compile({ headers, translations }: GetTextTranslations) {
  const all = entriesOf(translations);
  const translated = all.filter(isTranslated);
  const forApp = translated.filter(({ comments }) => /\.tsx?\b/.test(comments?.reference ?? ''));
  const messages = {
    '': { plural_forms: headers['Plural-Forms'] ?? 'nplurals=2; plural=n != 1;' },
    ...Object.fromEntries(forApp.map((entry) => [keyOf(entry), entry.msgstr])),
  };
  return {
    mo: mo.compile({ charset: 'utf-8', headers, translations: toRecord(translated) }),
    json: `${JSON.stringify({ domain: 'woonoow', locale_data: { woonoow: messages } })}\n`,
    translated: translated.length,
    total: all.length,
  };
}
