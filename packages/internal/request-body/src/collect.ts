import type { IncomingMessage } from 'node:http';
import { isAborted } from '@restwell/internal/hosts';
import { bytesOf, wholeBody } from './arrival.ts';
import { ByteCollector } from './byte-collector.ts';
import { bodyParseError, tooLarge } from './errors.ts';
import { abortedError } from './request-state.ts';

/** Called once, with the body or with the reason why there is none. */
export type Outcome = (result: Buffer | Error) => void;

/** Sees all that has arrived so far, and throws to refuse the body before its end. */
export type Watcher = (arrived: Buffer) => void;

/**
 * Reads a body that has no content coding. body-parser is not used for this: it reports an oversized upload only
 * when that has ended, and keeps every chunk as an object of its own.
 */
export function collect(req: IncomingMessage, limit: number, done: Outcome, watcher?: Watcher): void {
  const whole = wholeBody(req);
  if (isAborted(req)) {
    done(abortedError());
  } else if (Number(req.headers['content-length']) > limit) {
    done(tooLarge(limit));
  } else if (whole) {
    // The end is awaited all the same, because later parsers go by it.
    req.read();
    req.on('end', () => done(whole)).resume();
  } else {
    collectArriving(req, limit, done, watcher);
  }
}

function collectArriving(req: IncomingMessage, limit: number, done: Outcome, watcher?: Watcher): void {
  const body = new ByteCollector();

  function onData(chunk: Buffer | string): void {
    body.add(bytesOf(chunk, req));
    if (body.length > limit) finish(tooLarge(limit));
    else if (watcher) show(watcher);
  }
  function show(watch: Watcher): void {
    try {
      watch(body.bytes());
    } catch (thrown) {
      finish(bodyParseError(thrown, body.bytes()));
    }
  }
  const onEnd = (): void => finish(body.bytes());
  const onClose = (): void => finish(abortedError());
  // The stream is left flowing, so the rest of a refused body is dropped and the connection's next request is read.
  function finish(result: Buffer | Error): void {
    req.off('data', onData).off('end', onEnd).off('close', onClose);
    done(result);
  }
  req.on('data', onData).on('end', onEnd).on('close', onClose).resume();
}
