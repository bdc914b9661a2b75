import { AsyncResource } from 'node:async_hooks';
import { finished, Readable } from 'node:stream';
import type { NextFunction, Response } from 'express';

type Stream = Readable | ReadableStream;

export function isStream(value: unknown): value is Stream {
  // Streams from the `readable-stream` package are not instances of Node's class.
  return typeof (value as Partial<Readable> | null)?.pipe === 'function' || value instanceof ReadableStream;
}

/**
 * Pipes a stream to the client, and destroys it when the client goes. `pipeline` would destroy the response on any
 * error, where one that comes before the first byte, such as a missing file, can still be answered.
 */
export function sendStream(stream: Stream, type: string, res: Response, next: NextFunction): void {
  const source = stream instanceof ReadableStream ? Readable.fromWeb(stream) : stream;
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
    if (res.headersSent) res.destroy();
    else for (const name of ['Content-Type', 'Content-Length']) res.removeHeader(name);
    context.runInAsyncScope(next, undefined, error);
  });

  res.setHeader('Content-Type', type);
  if (res.req.method === 'HEAD' || res.destroyed) {
    abandon();
    res.end();
  } else {
    bytes.pipe(res.once('close', abandon));
  }
}
