import type { OutgoingHttpHeader, ServerResponse } from 'node:http';
import type { Problem } from './problem.ts';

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

const withDigits = (_key: string, value: unknown): unknown => (typeof value === 'bigint' ? String(value) : value);

/** Answers with a problem. Throws, with nothing sent, when its `errors` or a header cannot be written. */
export function sendProblem(res: ServerResponse, problem: Problem, headers: Readonly<Record<string, unknown>>): void {
  const body = JSON.stringify(problem, withDigits);
  for (const name of STALE_HEADERS) if (res.hasHeader(name)) res.removeHeader(name);
  // A lifetime that was meant for the resource would make caches keep the failure.
  if (/max-?age|public|immutable/i.test(String(res.getHeader('cache-control')))) {
    res.setHeader('Cache-Control', 'no-store');
  }
  for (const [name, value] of Object.entries(headers)) {
    if (value !== undefined) res.setHeader(name, value as OutgoingHttpHeader);
  }
  res.statusCode = problem.status;
  res.statusMessage = problem.title;
  res.setHeader('Content-Type', 'application/problem+json; charset=utf-8');
  res.setHeader('Content-Length', Buffer.byteLength(body));
  // `res.send` would give the problem an ETag of its own.
  res.end(body);
}
