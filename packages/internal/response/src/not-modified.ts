import type { ServerResponse } from 'node:http';

const BODY_HEADERS = new Set([
  'content-type',
  'content-length',
  'content-encoding',
  'content-language',
  'content-range',
  'transfer-encoding',
]);

/** Makes a response a 304, which loses only the headers that describe the body (RFC 9110, section 15.4.5). */
export function makeNotModified(res: ServerResponse): void {
  res.statusCode = 304;
  // HTTP/2 has no reason phrase, and Node warns even of a look at it.
  if (res.req?.httpVersionMajor !== 2 && res.statusMessage) res.statusMessage = 'Not Modified';
  for (const name of res.getHeaderNames()) if (BODY_HEADERS.has(name)) res.removeHeader(name);
}
