import type { OutgoingHttpHeader, ServerResponse } from 'node:http';
import { setStatusMessage } from '@restwell/internal/response';
import { unwrapCollection } from '@restwell/internal/text-formats';
import { withMembers } from './members.ts';
import { type Described, reasonOf } from './problem.ts';

/** These describe the answer that was being prepared. All others, such as CORS headers and cookies, stay. */
const STALE_HEADERS = [
  'etag',
  'last-modified',
  'expires',
  'location',
  'content-digest',
  'content-disposition',
  'content-encoding',
  'content-language',
  'content-location',
  'content-range',
  'repr-digest',
  'trailer',
  'transfer-encoding',
];

/** These say how to read the body, which is ours to write. */
const FRAMING = /^(?:content-length|content-encoding|transfer-encoding|trailer)$/i;

/** Other iterables stay shut: the `Headers` of a client's error among the `errors` would show another server's cookies. */
function written(_key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  return /^\[object (?:Map|Set)\]$/.test(Object.prototype.toString.call(value)) ? unwrapCollection(value) : value;
}

/** Answers with a problem. Throws, with nothing sent, when a member or a header cannot be written. */
export function sendProblem(res: ServerResponse, { problem, headers = {}, members }: Described): void {
  const body = JSON.stringify(withMembers(problem, members), written);
  for (const name of STALE_HEADERS) if (res.hasHeader(name)) res.removeHeader(name);
  // A lifetime that was meant for the resource would make caches keep the failure.
  if (/max-?age|public|immutable/i.test(String(res.getHeader('cache-control')))) {
    res.setHeader('Cache-Control', 'no-store');
  }
  for (const [name, value] of Object.entries(headers)) {
    if (value !== undefined && !FRAMING.test(name)) res.setHeader(name, value as OutgoingHttpHeader);
  }
  res.statusCode = problem.status;
  setStatusMessage(res, reasonOf(problem.status));
  res.setHeader('Content-Type', 'application/problem+json; charset=utf-8');
  res.setHeader('Content-Length', Buffer.byteLength(body));
  // `res.send` would give the problem an ETag of its own.
  res.end(body);
}
