// Looks at a request's body without reading it, so that a later parser still gets every byte.
import { Buffer } from 'node:buffer';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { ByteCollector, chunkToBytes } from '../byte-collector.ts';
import { END_HELD, type RequestFlags } from './layout.ts';
import { divertMockBody, isMock } from './mocks.ts';
import { USE_PRIVATE_FIELDS } from './private-fields.ts';
import { getHttp2Stream, isAborted } from './request.ts';

/** A chunk is a string after `setEncoding`. In Node's own list, a chunk that has been read is `null`. */
type Chunks = readonly (Buffer | string | null)[];

/**
 * Whether to wait one tick before looking at the body. Node emits a request before it parses the rest of the packet,
 * which usually holds the whole body. A stream that is already flowing would lose its bytes in that tick.
 */
export function shouldWaitForBody(req: IncomingMessage): boolean {
  return !isMock(req) && req.readableLength === 0 && req.readableFlowing !== true;
}

/** The whole body, if it is waiting in one chunk and that can be seen at no cost. The body stays unread. */
export function getBufferedBody(req: IncomingMessage): Buffer | undefined {
  const first = getReadableBuffer(req)?.[0];
  return Buffer.isBuffer(first) && String(first.length) === req.headers['content-length'] ? first : undefined;
}

/** Gets all the bytes that have arrived so far, each time there are more. Returns true when it has seen enough. */
type Inspect = (bytes: Buffer, ended: boolean) => boolean;

/**
 * Shows `inspect` at most `limit` bytes of a body and then calls `done`, leaving the body unread. `isCutOff` says
 * that the client left before `inspect` had seen enough.
 *
 * Chunks are held back as they arrive, and delivered after `done`. Using `read()` and `unshift()` would have side
 * effects: an earlier `data` listener gets the bytes twice, an empty body ends, `fetch` calls the stream disturbed, and
 * Node stops draining a request that is rejected unread.
 */
export function peek(req: IncomingMessage, limit: number, inspect: Inspect, done: (isCutOff: boolean) => void): void {
  const seen = new ByteCollector();

  function hasSeenEnough(ended: boolean): boolean {
    if (seen.length <= limit) return inspect(seen.bytes(), ended) || ended;
    inspect(seen.bytes().subarray(0, limit), false);
    return true;
  }

  const isComplete = isBodyComplete(req);
  for (const chunk of getBufferedChunks(req)) if (chunk) seen.add(chunkToBytes(chunk, req));
  if ((seen.length > 0 || isComplete) && hasSeenEnough(isComplete)) {
    done(false);
    return;
  }
  const alreadyBuffered = seen.length;

  function onChunk(chunk: Buffer | null): boolean {
    const ended = chunk === null;
    if (!ended) seen.add(chunk);
    if (!hasSeenEnough(ended)) return true;
    // An HTTP/2 body that was cut off ends as if it were complete.
    finish(ended && isAborted(req));
    const held = seen.bytes().subarray(alreadyBuffered);
    const wantsMore = held.length === 0 || pushBody(req, held);
    return ended ? pushBody(req, null) : wantsMore;
  }
  function finish(isCutOff: boolean): void {
    stopDiverting();
    done(isCutOff);
  }
  const stopDiverting = divertBody(req, onChunk, () => finish(true));
  resumeUpload(req);
}

/** The chunks that have arrived so far. They stay unread. */
function getBufferedChunks(req: IncomingMessage): Chunks {
  if (isMock(req) || req.readableLength === 0) return [];
  const chunks = getReadableBuffer(req);
  const length = chunks?.reduce((sum, chunk) => sum + (chunk?.length ?? 0), 0);
  return chunks && length === req.readableLength ? chunks : readAndPutBack(req);
}

function getReadableBuffer(req: IncomingMessage & { readableBuffer?: unknown }): Chunks | undefined {
  const chunks = USE_PRIVATE_FIELDS && req.readableBuffer;
  return Array.isArray(chunks) ? chunks : undefined;
}

/**
 * `read` and `unshift` have three side effects, which this undoes: `data` listeners get the bytes twice, parsers and
 * `fetch` take the stream for read, and Node stops draining it after the response.
 */
function readAndPutBack(req: IncomingMessage): Chunks {
  const { emit } = req;
  let isPeeking = true;
  let didRead = req.readableDidRead;
  Object.defineProperty(req, 'readableDidRead', { configurable: true, get: () => didRead });
  req.emit = function (this: IncomingMessage, event: string, ...args: unknown[]): boolean {
    if (event === 'data' && isPeeking) return false;
    didRead ||= event === 'data';
    return emit.call(this, event, ...args);
  } as IncomingMessage['emit'];

  // A flowing stream would at once emit the chunk that is put back.
  const isFlowing = req.readableFlowing === true;
  if (isFlowing) req.pause();
  const chunk: Buffer | string = req.read();
  req.unshift(chunk, req.readableEncoding ?? undefined);
  isPeeking = false;
  if (isFlowing) req.resume();
  drainAfterResponse(req);
  return [chunk];
}

/** Whether the buffered chunks of an unread request are all of its body. */
function isBodyComplete(req: IncomingMessage & RequestFlags): boolean {
  if (isMock(req)) return false;
  // The length comes first, because a serverless adapter's request is `complete` before it has pushed anything.
  const declared = Number(req.headers['content-length']);
  if (declared > 0 && req.readableEncoding === null) return req.readableLength >= declared;
  return !req[END_HELD] && (getHttp2Stream(req)?.readableEnded ?? req.complete);
}

/**
 * Gives each chunk that arrives to `onChunk`, and not to the request, until the returned function is called. `null` is
 * the end of the body. The caller delivers the chunks later with `pushBody`, so to other code they only arrive late.
 */
function divertBody(
  req: IncomingMessage & RequestFlags,
  onChunk: (chunk: Buffer | null) => boolean,
  onAbort: () => void,
): () => void {
  if (isMock(req)) return divertMockBody(req, onChunk);
  const { push } = req;
  // V8 puts a function that is written inside an assignment in the old heap, and with it the request.
  function divert(chunk: Buffer | string | null): boolean {
    if (chunk === null) req[END_HELD] = true;
    return onChunk(typeof chunk === 'string' ? Buffer.from(chunk) : chunk);
  }
  req.push = divert;
  req.on('close', onAbort);
  return () => {
    req.push = push;
    req.off('close', onAbort);
  };
}

/** Delivers a diverted chunk, or with `null` the end of the body. Returns false when the request's buffer is full. */
function pushBody(req: IncomingMessage & RequestFlags, chunk: Buffer | null): boolean {
  if (isMock(req)) return chunk === null ? req.emit('end') : req.emit('data', chunk);
  if (chunk === null) req[END_HELD] = false;
  return req.push(chunk);
}

/** Makes the host go on pushing the body into the request, without reading any of it. */
function resumeUpload(req: IncomingMessage): void {
  if (isMock(req)) return;
  const stream = getHttp2Stream(req);
  // Node's HTTP/1 parser pushes by itself. HTTP/2, Bun and serverless adapters wait for a read.
  if (stream || req.complete !== false || process.versions.bun) {
    req.read(0);
    drainAfterResponse(req);
  }
  // A full buffer has paused the source.
  if (req.readableLength > 0 && !req.complete) (stream ?? req.socket).resume();
}

/** Discards a body that is still unread after the response. Node does so only if `read` was never called. */
function drainAfterResponse(req: IncomingMessage & { res?: ServerResponse }): void {
  // An HTTP/2 response finishes only with its stream, which waits for the body.
  (getHttp2Stream(req) ?? req.res)?.once('finish', () => {
    if (req.readableFlowing === null) req.resume();
  });
}
