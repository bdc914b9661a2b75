import type { IncomingMessage } from 'node:http';
import { isAborted } from '../hosts/request.ts';
import { divertBody, getBufferedChunks, isBodyComplete, pushBody, resumeUpload } from '../hosts/unread-body.ts';
import { ByteCollector, chunkToBytes } from '../request-body/byte-collector.ts';
import { abortedError } from '../request-body/errors.ts';

/** Gets all the bytes that have arrived so far, each time there are more. Returns true when it has seen enough. */
type Inspect = (bytes: Buffer, ended: boolean) => boolean;

/**
 * Shows `inspect` at most `limit` bytes of a body and then calls `done`, leaving the body unread.
 *
 * Chunks are held back as they arrive, and delivered after `done`. Using `read()` and `unshift()` would have side
 * effects: an earlier `data` listener gets the bytes twice, an empty body ends, `fetch` calls the stream disturbed, and
 * Node stops draining a request that is rejected unread.
 */
export function peek(req: IncomingMessage, limit: number, inspect: Inspect, done: (error?: Error) => void): void {
  const seen = new ByteCollector();

  function hasSeenEnough(ended: boolean): boolean {
    if (seen.length <= limit) return inspect(seen.bytes(), ended) || ended;
    inspect(seen.bytes().subarray(0, limit), false);
    return true;
  }

  const isComplete = isBodyComplete(req);
  for (const chunk of getBufferedChunks(req)) if (chunk) seen.add(chunkToBytes(chunk, req));
  if ((seen.length > 0 || isComplete) && hasSeenEnough(isComplete)) {
    done();
    return;
  }
  const alreadyBuffered = seen.length;

  function onChunk(chunk: Buffer | null): boolean {
    const ended = chunk === null;
    if (!ended) seen.add(chunk);
    if (!hasSeenEnough(ended)) return true;
    // An HTTP/2 body that was cut off ends as if it were complete.
    finish(ended && isAborted(req) ? abortedError() : undefined);
    const held = seen.bytes().subarray(alreadyBuffered);
    const wantsMore = held.length === 0 || pushBody(req, held);
    return ended ? pushBody(req, null) : wantsMore;
  }
  function finish(error?: Error): void {
    stopDiverting();
    done(error);
  }
  const stopDiverting = divertBody(req, onChunk, () => finish(abortedError()));
  resumeUpload(req);
}
