import type { IncomingMessage, ServerResponse } from 'node:http';
import { getHttp2Stream } from './hosts.ts';

/** Makes the host go on pushing a body into the request, without reading any of it. */
export function resumeUpload(req: IncomingMessage): void {
  const stream = getHttp2Stream(req);
  // Node's HTTP/1 parser pushes unasked. HTTP/2, Bun and serverless adapters wait for a read.
  if (stream || req.complete !== false || process.versions.bun) {
    req.read(0);
    drainAfterAnswer(req);
  }
  // A full buffer has paused the source.
  if (req.readableLength > 0 && !req.complete) (stream ?? req.socket).resume();
}

/** Throws away a body that is still unread when the answer has gone, as Node does until the first `read`. */
export function drainAfterAnswer(req: IncomingMessage & { res?: ServerResponse }): void {
  // An HTTP/2 response finishes only with its stream, which waits for the body.
  (getHttp2Stream(req) ?? req.res)?.once('finish', () => {
    if (req.readableFlowing === null) req.resume();
  });
}
