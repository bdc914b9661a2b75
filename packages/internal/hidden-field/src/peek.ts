import type { IncomingMessage } from 'node:http';
import { isAborted, isBodyComplete, resumeUpload, setEndHeld, unreadChunks } from '@restwell/internal/hosts';
import { abortedError, ByteCollector, bytesOf } from '@restwell/internal/request-body';

/** Sees all of the body that has arrived, each time it grows, and returns true when it has seen enough. */
export type Look = (bytes: Buffer, ended: boolean) => boolean;

/**
 * Shows `look` at most `limit` bytes of a body and then calls `done`, leaving the stream as it found it.
 *
 * It holds back what the host pushes, and pushes it after `done`, so to later code the packets have only
 * arrived late. `read()` and `unshift()` would leave marks: an earlier `data` listener gets the bytes twice, an empty
 * body ends, `fetch` calls the stream disturbed, and Node no longer drains a request that is refused unread.
 */
export function peek(req: IncomingMessage, limit: number, look: Look, done: (error?: Error) => void): void {
  const seen = new ByteCollector();
  const enough = (ended: boolean): boolean =>
    seen.length > limit ? look(seen.bytes().subarray(0, limit), false) || true : look(seen.bytes(), ended) || ended;

  const ended = isBodyComplete(req);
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
    if (chunk === null) return holdEnd();
    seen.add(typeof chunk === 'string' ? Buffer.from(chunk) : chunk);
    if (!enough(false)) return true;
    stop();
    return passOn();
  }
  function holdEnd(): boolean {
    enough(true);
    setEndHeld(req, true);
    // An HTTP/2 body that was cut off ends as if it were whole.
    stop(isAborted(req) ? abortedError() : undefined);
    passOn();
    setEndHeld(req, false);
    return req.push(null);
  }
  const passOn = (): boolean =>
    seen.length === buffered || req.push(buffered ? seen.bytes().subarray(buffered) : seen.bytes());
  req.push = hold;
  req.on('close', onClose);
  resumeUpload(req);
}

/** The same for a mock request, which only emits its body. All of it is held back, and emitted again after `done`. */
export function peekAtMock(req: IncomingMessage, limit: number, look: Look, done: (error?: Error) => void): void {
  const seen = new ByteCollector();
  const { emit } = req;
  req.emit = ((event: string, chunk: Buffer | string): boolean => {
    if (event === 'data') seen.add(Buffer.from(chunk));
    if (event !== 'end') return event === 'data' || emit.call(req, event, chunk);
    req.emit = emit;
    look(seen.bytes().subarray(0, limit), seen.length <= limit);
    done();
    if (seen.length > 0) req.emit('data', seen.bytes());
    return req.emit('end');
  }) as IncomingMessage['emit'];
}
