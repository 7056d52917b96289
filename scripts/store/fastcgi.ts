import { connect } from 'node:net';
import { Readable } from 'node:stream';

const RECORD = { begin: 1, end: 3, params: 4, stdin: 5, stdout: 6 };
const HEADER_BYTES = 8;
const MAX_CONTENT = 0xffff;
const RESPONDER = Buffer.from([0, 1, 0, 0, 0, 0, 0, 0]);

export interface CgiResponse {
  status: number;
  headers: [name: string, value: string][];
  body: Readable;
}

function record(type: number, content: Buffer): Buffer {
  return Buffer.concat([Buffer.from([1, type, 0, 1, content.length >> 8, content.length & 0xff, 0, 0]), content]);
}

function encodeParam([name, value]: [string, string]): Buffer {
  const parts = [Buffer.from(name), Buffer.from(value)];
  const lengths = Buffer.alloc(8);
  parts.forEach((part, index) => lengths.writeUInt32BE(part.length + 0x80000000, index * 4));
  return Buffer.concat([lengths, ...parts]);
}

function encodeRequest(params: Record<string, string>, body: Buffer): Buffer {
  const records = [record(RECORD.begin, RESPONDER)];
  // PHP cannot read a parameter that is split over two records.
  records.push(...Object.entries(params).map((param) => record(RECORD.params, encodeParam(param))));
  records.push(record(RECORD.params, Buffer.alloc(0)));
  for (let start = 0; start < body.length; start += MAX_CONTENT) {
    records.push(record(RECORD.stdin, body.subarray(start, start + MAX_CONTENT)));
  }
  return Buffer.concat([...records, record(RECORD.stdin, Buffer.alloc(0))]);
}

async function* output(socket: AsyncIterable<Buffer>): AsyncGenerator<Buffer, void> {
  let pending: Buffer = Buffer.alloc(0);
  for await (const chunk of socket) {
    pending = pending.length === 0 ? chunk : Buffer.concat([pending, chunk]);
    while (pending.length >= HEADER_BYTES) {
      const end = HEADER_BYTES + pending.readUInt16BE(4);
      const next = end + pending.readUInt8(6);
      if (pending.length < next) break;
      if (pending[1] === RECORD.end) return;
      if (pending[1] === RECORD.stdout) yield pending.subarray(HEADER_BYTES, end);
      pending = pending.subarray(next);
    }
  }
  throw new Error('The PHP worker ended before it had answered.');
}

/** Sends one request to PHP-FPM. Resolves when the headers arrive; the body streams. */
export async function fastcgi(socketPath: string, params: Record<string, string>, body: Buffer): Promise<CgiResponse> {
  const socket = connect(socketPath);
  socket.write(encodeRequest({ ...params, CONTENT_LENGTH: String(body.length) }, body));
  const chunks = output(socket);

  let head = Buffer.alloc(0);
  while (!head.includes('\r\n\r\n')) {
    const next = await chunks.next();
    if (next.done) throw new Error('PHP answered without headers.');
    head = Buffer.concat([head, next.value]);
  }
  const split = head.indexOf('\r\n\r\n');
  const headers = head
    .toString('latin1', 0, split)
    .split('\r\n')
    .map((line): [string, string] => [line.slice(0, line.indexOf(':')), line.slice(line.indexOf(':') + 1).trim()]);

  async function* rest() {
    yield head.subarray(split + 4);
    yield* chunks;
  }
  return {
    status: parseInt(headers.find(([name]) => name === 'Status')?.[1] ?? '200', 10),
    headers: headers.filter(([name]) => name !== 'Status'),
    body: Readable.from(rest(), { objectMode: false }).once('close', () => socket.destroy()),
  };
}
