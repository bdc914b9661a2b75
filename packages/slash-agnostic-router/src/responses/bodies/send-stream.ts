import { AsyncResource } from 'node:async_hooks';
import { finished, Readable } from 'node:stream';
import { abortResponse } from '@restwell/internal/response';
import type { NextFunction, Response } from 'express';
import { flush, isGone, onClose } from '../connection.ts';
import { allowsBody, withdraw } from '../head.ts';
import { formatOf, HEAD_MS, isSequence } from '../items/formats.ts';
import { isWebStream } from '../kinds.ts';

export type Stream = Readable | ReadableStream;

/**
 * Pipes a stream to the client, and destroys it when the client goes. `pipeline` would destroy the response on any
 * error, where one that comes before the first byte, such as a missing file, can still be answered. `onFirst` sees the
 * first chunk, or that there is none, while the headers can be changed.
 */
export function sendStream(
  stream: Stream,
  type: string | undefined,
  res: Response,
  next: NextFunction,
  onFirst?: (chunk?: Buffer) => void,
): void {
  const source = isWebStream(stream) ? fromWeb(stream) : stream;
  // Written straight to the response, a chunk that is neither text nor bytes would throw where nothing can catch it.
  const bytes = source.readableObjectMode ? Readable.from(source, { objectMode: false }) : source;
  let isAbandoned = false;
  const abandon = (): void => {
    isAbandoned = true;
    source.destroy();
    bytes.destroy();
  };

  // The stream may fail in another request's context, or in none.
  const context = new AsyncResource('sendStream');
  finished(bytes, { writable: false }, (error) => {
    if (!error || isAbandoned) return;
    bytes.unpipe(res);
    if (res.headersSent) abortResponse(res);
    context.runInAsyncScope(withdraw, undefined, error, res, next);
  });

  if (type !== undefined) res.setHeader('Content-Type', type);
  if (res.req.method === 'HEAD' || !allowsBody(res.statusCode) || isGone(res)) {
    abandon();
    res.end();
    return;
  }
  onClose(res, abandon);
  if (onFirst) bytes.once('data', onFirst).once('end', onFirst);
  bytes.pipe(res);
  if (isSequence(type)) keepPrompt(bytes, type, res);
}

/** Bytes that are items, as from a proxied event stream, must not wait in `compression`, nor the head for them. */
function keepPrompt(bytes: Readable, type: string | undefined, res: Response): void {
  bytes.on('data', () => flush(res));
  // A coding has yet to be held against the first chunk.
  if (formatOf(type) !== 'events' || res.hasHeader('content-encoding')) return;
  const timer = setTimeout(() => {
    try {
      if (!res.headersSent) res.flushHeaders?.();
    } catch (error) {
      // Thrown from a timer, it would end the process.
      bytes.destroy(error as Error);
    }
  }, HEAD_MS);
  bytes.once('close', () => clearTimeout(timer));
}

/** `Readable.fromWeb` takes only Node's own class, and not a polyfill's. */
function fromWeb(stream: ReadableStream): Readable {
  const reader = stream.getReader();
  return new Readable({
    async read() {
      try {
        let step = await reader.read();
        // After an empty chunk Node would not ask again.
        while (step.value?.length === 0) step = await reader.read();
        this.push(step.done ? null : step.value);
      } catch (error) {
        this.destroy(error as Error);
      }
    },
    destroy(error, done) {
      const closed = (): void => done(error);
      reader.cancel(error).then(closed, closed);
    },
  });
}
