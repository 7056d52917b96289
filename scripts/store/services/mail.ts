import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { SMTPServer } from 'smtp-server';
import { writeAtomically } from '../../lib/files.ts';

/** An SMTP server that keeps each mail as one `.eml` file, named so that they sort by arrival. */
export class MailSink {
  /** Milliseconds that each mail takes to be accepted. */
  delay = 0;
  private count = 0;

  readonly smtp = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    onData: (stream, session, done) => {
      const recipients = session.envelope.rcptTo.map(({ address }) => address);
      buffer(stream)
        .then((message) => this.keep(recipients, message))
        .then(() => done(), done);
    },
  }).on('error', (error) => console.error(`Mail: ${error.message}`));

  constructor(private readonly mailbox: string) {
    this.smtp.server.on('connection', (socket) => {
      socket.setNoDelay();
      setImmediate(() => this.greetAtOnce());
    });
  }

  /** smtp-server waits 100 ms before its greeting to catch spammers, which would count towards every mail's time. */
  private greetAtOnce(): void {
    for (const connection of this.smtp.connections as Set<{ connectionReady(): void }>) {
      connection.connectionReady();
      connection.connectionReady = () => undefined;
    }
  }

  private async keep(recipients: string[], message: Buffer): Promise<void> {
    if (this.delay > 0) await sleep(this.delay);
    const name = `${new Date().toISOString().replace(/[-:.]/g, '')}-${String(++this.count).padStart(6, '0')}.eml`;
    // Only the envelope knows the blind copies.
    const envelope = Buffer.from(`X-Envelope-To: ${recipients.join(', ')}\r\n`);
    writeAtomically(join(this.mailbox, name), Buffer.concat([envelope, message]));
  }
}
