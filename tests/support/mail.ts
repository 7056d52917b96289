import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { simpleParser, type ParsedMail } from 'mailparser';
import { waitUntil } from '../../scripts/lib/process.ts';

export interface Mail extends ParsedMail {
  file: string;
  /** Everyone it was delivered to, blind copies included. */
  recipients: string[];
}

export interface MailFilter {
  to?: string;
  subject?: string | RegExp;
}

async function parse(file: string): Promise<Mail> {
  const mail = await simpleParser(readFileSync(file));
  return { ...mail, file, recipients: String(mail.headers.get('x-envelope-to')).split(', ') };
}

function matches({ recipients, subject: actual = '' }: Mail, { to, subject = '' }: MailFilter): boolean {
  const addressed = to === undefined || recipients.some((address) => address.toLowerCase() === to.toLowerCase());
  return addressed && (typeof subject === 'string' ? actual.includes(subject) : subject.test(actual));
}

/** An inbox that holds the mail which arrives from now on. */
export function watchMailbox(mailbox: string) {
  const files = () =>
    readdirSync(mailbox)
      .filter((name) => name.endsWith('.eml'))
      .sort();
  const seen = new Set(files());
  const arrived: Promise<Mail>[] = [];

  async function all(filter: MailFilter = {}): Promise<Mail[]> {
    for (const name of files().filter((name) => !seen.has(name))) {
      seen.add(name);
      arrived.push(parse(join(mailbox, name)));
    }
    return (await Promise.all(arrived)).filter((mail) => matches(mail, filter));
  }

  async function waitFor(filter: MailFilter = {}, seconds = 20): Promise<Mail> {
    await waitUntil(async () => (await all(filter)).length > 0, seconds);
    const [mail] = await all(filter);
    if (mail) return mail;
    const others = (await all()).map(({ subject, recipients }) => `\n  "${subject}" to ${recipients.join(', ')}`);
    throw new Error(
      `No mail to ${filter.to ?? 'anyone'} about ${filter.subject ?? 'anything'}. Arrived:${others.join('') || ' none'}`,
    );
  }

  return { all, waitFor };
}
