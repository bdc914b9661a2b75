// The state of a request and its body, read the same way on HTTP/1, HTTP/2, Bun, serverless adapters and mocks.
import type { IncomingMessage } from 'node:http';
import type { Http2ServerRequest, ServerHttp2Stream } from 'node:http2';
import { hasMockBody, isMock } from './mocks.ts';
import { USE_PRIVATE_FIELDS } from './private-fields.ts';

type ParsedRequest = IncomingMessage & { body?: unknown; _body?: unknown };

/** The stream under an HTTP/2 request. */
export function getHttp2Stream(req: IncomingMessage): ServerHttp2Stream | undefined {
  return req.httpVersionMajor === 2 ? (req as unknown as Partial<Http2ServerRequest>).stream : undefined;
}

/** Whether the request has a body, or may have one. On HTTP/2 no header has to announce it (RFC 9113, section 8.1). */
export function hasBody(req: ParsedRequest): boolean {
  const length = req.headers['content-length'];
  if (Number(length) > 0 || req.headers['transfer-encoding'] !== undefined) return true;
  if (length !== undefined) return false;
  return getHttp2Stream(req)?.endAfterHeaders === false || (req.body !== undefined && isMock(req) && hasMockBody(req));
}

/** The body's `Content-Encoding` in lower case, or `undefined` when the body is not encoded. */
export function getContentEncoding({ headers }: IncomingMessage): string | undefined {
  const encoding = headers['content-encoding']?.toLowerCase();
  return !encoding || encoding === 'identity' ? undefined : encoding;
}

/** Whether a parser has read the body. `req.body` does not tell, because Express 4's parsers set it without reading. */
export function isBodyRead(req: ParsedRequest): boolean {
  // A parser sets `_body` before its first read, and an adapter may set it without ever reading.
  if (USE_PRIVATE_FIELDS && req._body === true) return true;
  // A mock comes with its body parsed, unless that is empty and its headers announce bytes.
  return isMock(req) ? hasMockBody(req) || !hasBody(req) : req.readableDidRead || req.readableEnded;
}

/** Tells later parsers to skip the body. Express 4's parsers look only at `_body`, and Express 5's at the stream. */
export function markBodyRead(req: ParsedRequest): void {
  if (!req._body) req._body = true;
}

/** Whether the client has left. On HTTP/2 the body of such a request ends as if it were complete. */
export function isAborted(req: IncomingMessage): boolean {
  return req.destroyed || getHttp2Stream(req)?.aborted === true;
}

/** Whether the client is still sending the body over a real connection. */
export function isUploading(req: IncomingMessage): boolean {
  return !req.complete && !isMock(req) && !req.socket.destroyed;
}
