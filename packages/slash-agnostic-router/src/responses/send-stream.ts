import { AsyncResource } from 'node:async_hooks';
import { finished, Readable } from 'node:stream';
import {
  abortResponse,
  flushBody,
  flushHeaders,
  isClientGone,
  onResponseClose,
} from '@restwell/internal/hosts/response';
import { getItemFormat, isSequenceType } from '@restwell/internal/item-streams/formats';
import { HEADERS_DELAY_MS } from '@restwell/internal/item-streams/writer';
import { allowsBody } from '@restwell/internal/response';
import { isWebStream } from '@restwell/internal/values';
import type { NextFunction, Response } from 'express';
import { failResponse } from './headers.ts';

export type Stream = Readable | ReadableStream;

/**
 * Pipes a stream to the client, and destroys it when the client leaves. `pipeline` will not do: it destroys the response
 * on any error, although one before the first byte, such as a missing file, can still get an error response.
 * `onFirstChunk` is called while the headers can still be changed, with no chunk if the stream is empty.
 */
export function sendStream(
  stream: Stream,
  type: string | undefined,
  res: Response,
  next: NextFunction,
  onFirstChunk?: (chunk?: Buffer) => void,
): void {
  const source = isWebStream(stream) ? fromWeb(stream) : stream;
  // `res.write` throws for a chunk that is neither text nor bytes, and inside `pipe` nothing could catch that.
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
    context.runInAsyncScope(failResponse, undefined, error, res, next);
  });

  if (type !== undefined) res.setHeader('Content-Type', type);
  if (res.req.method === 'HEAD' || !allowsBody(res.statusCode) || isClientGone(res)) {
    abandon();
    res.end();
    return;
  }
  onResponseClose(res, abandon);
  if (onFirstChunk) bytes.once('data', onFirstChunk).once('end', onFirstChunk);
  bytes.pipe(res);
  if (isSequenceType(type)) flushEachChunk(bytes, type, res);
}

/** For a stream of encoded items, such as a proxied event stream, whose chunks and headers must not be held back. */
function flushEachChunk(bytes: Readable, type: string | undefined, res: Response): void {
  bytes.on('data', () => flushBody(res));
  // A `Content-Encoding` may still be removed once the first chunk has been seen.
  if (getItemFormat(type) !== 'events' || res.hasHeader('content-encoding')) return;
  const timer = setTimeout(() => {
    try {
      if (!res.headersSent) flushHeaders(res);
    } catch (error) {
      // This runs in a timer, where a throw would end the process.
      bytes.destroy(error as Error);
    }
  }, HEADERS_DELAY_MS);
  bytes.once('close', () => clearTimeout(timer));
}

/** `Readable.fromWeb` takes only Node's own class, and not a polyfill's. */
function fromWeb(stream: ReadableStream): Readable {
  const reader = stream.getReader();
  return new Readable({
    async read() {
      try {
        let step = await reader.read();
        // Node does not call `read` again after an empty chunk.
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
