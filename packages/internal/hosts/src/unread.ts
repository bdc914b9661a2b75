// What a request has received and no one has read.
import type { IncomingMessage } from 'node:http';
import { drainAfterAnswer } from './flow.ts';
import { getHttp2Stream } from './hosts.ts';
import { END_HELD, type RequestFlags } from './marks.ts';
import { USE_PRIVATE_FIELDS } from './private-fields.ts';

/** A chunk is a string after `setEncoding`. In Node's own list, what has been read is `null`. */
type Chunks = readonly (Buffer | string | null)[];

type Buffered = IncomingMessage & { readableBuffer?: unknown; _readableState?: { ended?: unknown } };

function ownList(req: Buffered): Chunks | undefined {
  const list = USE_PRIVATE_FIELDS && req.readableBuffer;
  return Array.isArray(list) ? list : undefined;
}

/** The first unread chunk, where it can be seen for nothing. It only ever opens a shorter way. */
export function firstUnreadChunk(req: IncomingMessage): unknown {
  return ownList(req)?.[0];
}

/** The unread chunks, which stay unread. */
export function unreadChunks(req: IncomingMessage): Chunks {
  if (req.readableLength === 0) return [];
  const list = ownList(req);
  return list && lengthOf(list) === req.readableLength ? list : readAndPutBack(req);
}

function lengthOf(chunks: Chunks): number {
  return chunks.reduce((sum, chunk) => sum + (chunk?.length ?? 0), 0);
}

/**
 * `read` and `unshift` leave three marks, which are each undone: listeners hear of the bytes twice, the stream counts
 * as read, to parsers and to `fetch`, and Node no longer drains it when it is answered unread.
 */
function readAndPutBack(req: IncomingMessage): Chunks {
  const { emit } = req;
  let isLooking = true;
  let didRead = req.readableDidRead;
  Object.defineProperty(req, 'readableDidRead', { configurable: true, get: () => didRead });
  req.emit = function (this: IncomingMessage, event: string, ...args: unknown[]): boolean {
    if (event === 'data' && isLooking) return false;
    didRead ||= event === 'data';
    return emit.call(this, event, ...args);
  } as IncomingMessage['emit'];

  // A flowing stream would pass on at once what is put back.
  const isFlowing = req.readableFlowing === true;
  if (isFlowing) req.pause();
  const chunk: Buffer | string = req.read();
  req.unshift(chunk, req.readableEncoding ?? undefined);
  isLooking = false;
  if (isFlowing) req.resume();
  drainAfterAnswer(req);
  return [chunk];
}

function ownEnded(req: Buffered): boolean | undefined {
  const ended = USE_PRIVATE_FIELDS ? req._readableState?.ended : undefined;
  return typeof ended === 'boolean' ? ended : undefined;
}

/** Whether all of the body has been pushed into a request that no one has read. */
export function isBodyComplete(req: IncomingMessage & RequestFlags): boolean {
  const ended = ownEnded(req);
  if (ended !== undefined) return ended;
  // The length is asked first, because a serverless adapter's request is `complete` before it has pushed anything.
  const declared = Number(req.headers['content-length']);
  if (declared > 0 && req.readableEncoding === null) return req.readableLength >= declared;
  return !req[END_HELD] && (getHttp2Stream(req)?.readableEnded ?? req.complete);
}

/** Notes that the host has pushed the end of the body and that a peek holds it back, or has let it go. */
export function setEndHeld(req: IncomingMessage & RequestFlags, isHeld: boolean): void {
  if (ownEnded(req) === undefined) req[END_HELD] = isHeld;
}
