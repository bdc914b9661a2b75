import type { ServerResponse } from 'node:http';

const NO_STORE = /(?:^|,)[ \t]*no-store[ \t]*(?:,|$)/i;
const EVENT_STREAM = /^\s*text\/event-stream/i;

/** Whether a response is a whole representation that a client may keep, and so ask about again. */
export function isTaggable(res: ServerResponse): boolean {
  const status = res.statusCode;
  if (status < 200 || status > 299 || status === 204 || status === 206) return false;
  const caching = res.getHeader('cache-control');
  if (caching !== undefined && NO_STORE.test(String(caching))) return false;
  return !EVENT_STREAM.test(String(res.getHeader('content-type')));
}
