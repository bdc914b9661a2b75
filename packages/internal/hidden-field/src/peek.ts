import type { IncomingMessage } from 'node:http';
import { abortedError, ByteCollector, bytesOf, unreadChunks } from '@restwell/internal/request-body';

/** Sees all of the body that has arrived, each time it grows, and returns true when it has seen enough. */
export type Look = (bytes: Buffer, ended: boolean) => boolean;

/**
 * Shows `look` at most `limit` bytes of a body and then calls `done`, leaving the stream as it found it.
 *
 * It holds back what Node's HTTP parser pushes, and pushes it after `done`, so to later code the packets have only
 * arrived late. `read()` and `unshift()` would leave marks: an earlier `data` listener gets the bytes twice, an empty
 * body ends, `fetch` calls the stream disturbed, and Node no longer drains a request that is refused unread.
 */
export function peek(req: IncomingMessage, limit: number, look: Look, done: (error?: Error) => void): void {
  const seen = new ByteCollector();
  const enough = (ended: boolean): boolean =>
    seen.length > limit ? look(seen.bytes().subarray(0, limit), false) || true : look(seen.bytes(), ended) || ended;

  const { ended } = (req as unknown as { _readableState: { ended: boolean } })._readableState;
  if (req.readableLength > 0 || ended) {
    for (const chunk of unreadChunks(req)) if (chunk) seen.add(bytesOf(chunk, req));
    if (enough(ended)) {
      done();
      return;
    }
  }

  const buffered = seen.length;
  const { push } = req;
  function stop(error?: Error): void {
    req.push = push;
    req.off('close', onClose);
    done(error);
  }
  const onClose = (): void => stop(abortedError());

  // Declared apart: V8 puts a function that is written into an assignment in the old heap, and the request with it.
  function hold(chunk: Buffer | string | null): boolean {
    if (chunk !== null) seen.add(typeof chunk === 'string' ? Buffer.from(chunk) : chunk);
    if (!enough(chunk === null)) return true;
    stop();
    const wantsMore = seen.length === buffered || req.push(buffered ? seen.bytes().subarray(buffered) : seen.bytes());
    return chunk === null ? req.push(null) : wantsMore;
  }
  req.push = hold;
  req.on('close', onClose);

  // A full buffer has paused the socket. A serverless adapter's request is complete, but pushes only when asked.
  if (req.complete !== false) req.read(0);
  else if (buffered > 0) req.socket.resume();
}
