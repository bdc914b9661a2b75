import type { ServerResponse } from 'node:http';
import { appendVary } from '@restwell/internal/response';
import { entityTag, modifiedAt, type ResourceState } from './resource-state.ts';

/**
 * Sets `ETag`, `Last-Modified` and `Vary`. The validators are taken back if the answer turns out to be an error or a
 * redirect: a client that kept them with that answer would have it confirmed by the next 304.
 */
export function setValidators(res: ServerResponse, state: ResourceState): void {
  const tag = entityTag(state);
  const modified = modifiedAt(state);
  // Never later than the answer's own date (RFC 9110, section 8.8.2.1).
  const date = modified === undefined ? undefined : new Date(Math.min(modified, Date.now())).toUTCString();
  res.setHeader('ETag', tag);
  if (date !== undefined) res.setHeader('Last-Modified', date);
  if (state.variant != null) appendVary(res, 'Accept');

  const { writeHead } = res;
  res.writeHead = function writeHeadWithValidators(this: ServerResponse, ...args: Parameters<typeof writeHead>) {
    const status = args[0];
    if (status >= 300 && status !== 304 && !this.headersSent) {
      if (this.getHeader('etag') === tag) this.removeHeader('etag');
      if (this.getHeader('last-modified') === date) this.removeHeader('last-modified');
    }
    return writeHead.apply(this, args);
  } as typeof writeHead;
}
