import { EventEmitter } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { Readable } from 'node:stream';

/** A stream of what a mock request emits, with its headers, for the readers to take in its place. */
export function streamOf(mock: IncomingMessage): IncomingMessage {
  const stream = new Readable({ read() {} });
  // In an Express app the mock has a stream's `on`, which throws.
  const { on } = EventEmitter.prototype;
  on.call(mock, 'data', (chunk) => stream.push(chunk));
  on.call(mock, 'end', () => stream.push(null));
  return Object.assign(stream, { headers: mock.headers }) as IncomingMessage;
}
