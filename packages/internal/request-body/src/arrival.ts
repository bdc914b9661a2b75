import type { IncomingMessage } from 'node:http';
import { firstUnreadChunk } from '@restwell/internal/hosts';

/** The body, left unread, if all of it is waiting in one chunk. */
export function wholeBody(req: IncomingMessage): Buffer | undefined {
  const first = firstUnreadChunk(req);
  return Buffer.isBuffer(first) && first.length === Number(req.headers['content-length']) ? first : undefined;
}

/**
 * Whether to wait one tick before looking at the body. Node announces a request before it parses the rest of the
 * packet, which usually holds the whole body. A stream that already flows would lose its bytes in that tick.
 */
export function isBodyDue(req: IncomingMessage): boolean {
  return req.readableLength === 0 && req.readableFlowing !== true;
}

/** The bytes of a chunk, which is a string after `setEncoding`. */
export function bytesOf(chunk: Buffer | string, req: IncomingMessage): Buffer {
  return typeof chunk === 'string' ? Buffer.from(chunk, req.readableEncoding ?? undefined) : chunk;
}
