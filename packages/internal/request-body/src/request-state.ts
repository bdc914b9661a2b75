import type { IncomingMessage } from 'node:http';
import createError from 'http-errors';

/** Whether any bytes follow the headers, or may follow. */
export function hasBody({ headers }: IncomingMessage): boolean {
  return Number(headers['content-length']) > 0 || headers['transfer-encoding'] !== undefined;
}

/** Whether a parser has taken the body. `req.body` does not tell: Express 4's parsers set it without reading. */
export function wasRead(req: IncomingMessage & { _body?: boolean }): boolean {
  return req._body === true || req.readableDidRead || req.readableEnded;
}

/** The body's content coding in lower case, or `undefined` when it has none. */
export function contentCoding({ headers }: IncomingMessage): string | undefined {
  const coding = headers['content-encoding']?.toLowerCase();
  return !coding || coding === 'identity' ? undefined : coding;
}

export function abortedError(): Error {
  return createError(400, 'The connection closed before the whole body had arrived. Send the request again.', {
    type: 'request.aborted',
  });
}
