import type { IncomingMessage } from 'node:http';
import { getHttp2Stream, isBodyMarkedRead, isMock } from '@restwell/internal/hosts';
import createError from 'http-errors';

type Incoming = IncomingMessage & { body?: unknown };

/** Whether any bytes follow the headers, or may follow. On HTTP/2 no header need say so (RFC 9113, section 8.1). */
export function hasBody(req: Incoming): boolean {
  const length = req.headers['content-length'];
  if (Number(length) > 0 || req.headers['transfer-encoding'] !== undefined) return true;
  if (length !== undefined) return false;
  return (
    getHttp2Stream(req)?.endAfterHeaders === false || (req.body !== undefined && isMock(req) && isFilled(req.body))
  );
}

/**
 * Whether a parser has taken the body. `req.body` does not tell: Express 4's parsers set it without reading.
 * A mock comes with its body parsed, unless that is empty and its headers announce bytes.
 */
export function isBodyRead(req: Incoming): boolean {
  if (isBodyMarkedRead(req)) return true;
  return isMock(req) ? isFilled(req.body) || !hasBody(req) : req.readableDidRead || req.readableEnded;
}

/** A mock that was given no body has `{}`. */
function isFilled(body: unknown): boolean {
  if (typeof body !== 'object' || body === null) return body !== undefined;
  return Array.isArray(body) || Buffer.isBuffer(body) || Object.keys(body).length > 0;
}

/** The body's content coding in lower case, or `undefined` when it has none. */
export function contentEncoding({ headers }: IncomingMessage): string | undefined {
  const coding = headers['content-encoding']?.toLowerCase();
  return !coding || coding === 'identity' ? undefined : coding;
}

export function abortedError(): Error {
  return createError(400, 'The connection closed before the whole body had arrived. Send the request again.', {
    type: 'request.aborted',
  });
}
