// Evaluates a request's preconditions, as RFC 9110, section 13 describes. This file knows nothing of Express.
import type { IncomingHttpHeaders } from 'node:http';
import { matchesEtag, parseEtags } from '@restwell/internal/etags';
import { entityTag, formatVersion, getModifiedTime, type ResourceState, VARIANT_SEPARATOR } from './etag.ts';

export interface ConditionalRequest {
  readonly method?: string | undefined;
  readonly headers: IncomingHttpHeaders;
}

export type Precondition = 'If-Match' | 'If-Unmodified-Since' | 'If-None-Match' | 'If-Modified-Since';

export const isRead = (method: string | undefined): boolean =>
  method === 'GET' || method === 'HEAD' || method === 'QUERY';

/** These methods select no representation, so their preconditions are ignored (RFC 9110, section 13.2.1). */
export const ignoresPreconditions = (method: string | undefined): boolean =>
  method === 'OPTIONS' || method === 'TRACE' || method === 'CONNECT';

/** An `If-None-Match` that lists ETags does not count: it lets a write through exactly when the client's copy is stale. */
export const preventsLostUpdate = (headers: IncomingHttpHeaders): boolean =>
  headers['if-match'] !== undefined || headers['if-none-match'] === '*';

/** Whether the request has a precondition that applies to a write. An empty `If-Match` counts, because it fails. */
export const hasWritePrecondition = (headers: IncomingHttpHeaders): boolean =>
  headers['if-match'] !== undefined ||
  Boolean(headers['if-none-match']) ||
  headers['if-unmodified-since'] !== undefined;

/** Whether this failed precondition means 304 rather than 412. */
export const meansNotModified = (failed: Precondition, method: string | undefined): boolean =>
  isRead(method) && (failed === 'If-None-Match' || failed === 'If-Modified-Since');

/**
 * Evaluates a request's preconditions as `deepEtag` does. Pass `undefined` for a resource that does not exist.
 * Call it while you hold the row's lock, so that nothing can change before your write.
 *
 * @example
 * ```ts
 * import { checkPreconditions } from '@restwell/deep-etag';
 *
 * const req = { method: 'PUT', headers: { 'if-match': '"6"' } };
 * checkPreconditions(req, { version: 6 }); // 'proceed'
 * checkPreconditions(req, { version: 7 }); // 'failed'
 * ```
 */
export function checkPreconditions(
  req: ConditionalRequest,
  state: ResourceState | null | undefined,
  options: { acceptWeak?: boolean | undefined } = {},
): 'proceed' | 'not-modified' | 'failed' {
  if (ignoresPreconditions(req.method)) return 'proceed';
  const failed = findFailedPrecondition(req, state ?? undefined, options.acceptWeak === true);
  if (!failed) return 'proceed';
  return meansNotModified(failed, req.method) ? 'not-modified' : 'failed';
}

/** Returns the first precondition that fails, in the order of RFC 9110, section 13.2.2. */
export function findFailedPrecondition(
  { method, headers }: ConditionalRequest,
  state: ResourceState | undefined,
  acceptWeak: boolean,
): Precondition | undefined {
  const match = acceptWeak ? withUncompressedEtags(headers['if-match']) : headers['if-match'];
  // A read of a missing resource gets its 404, whatever the preconditions say.
  if (!state) return match === undefined || isRead(method) ? undefined : 'If-Match';

  if (match !== undefined) {
    if (!listHasVersion(match, state, acceptWeak)) return 'If-Match';
  } else if (changedSince(headers['if-unmodified-since'], state)) {
    return 'If-Unmodified-Since';
  }

  const noneMatch = acceptWeak ? withUncompressedEtags(headers['if-none-match']) : headers['if-none-match'];
  if (noneMatch !== undefined) {
    // A read compares the one variant that the client has cached. A write changes every variant, so any of them counts.
    const listed = isRead(method) ? matchesEtag(noneMatch, entityTag(state)) : listHasVersion(noneMatch, state, true);
    return listed ? 'If-None-Match' : undefined;
  }
  const unchanged = isRead(method) && changedSince(headers['if-modified-since'], state) === false;
  return unchanged ? 'If-Modified-Since' : undefined;
}

/** Apache and Caddy turn `"7"` into `"7-gzip"`, `"7-br"` or `"7-zstd"`, and do not undo that in `If-Match`. */
const ENCODING_SUFFIX = /-(?:gzip|br|zstd)(?="|\s*(?:,|$))/g;

/** Appends to a list of ETags what each was before a proxy compressed its response. */
function withUncompressedEtags(list: string | undefined): string | undefined {
  const uncompressed = list?.replace(ENCODING_SUFFIX, '');
  return uncompressed === list ? list : `${list}, ${uncompressed}`;
}

/** Whether a list is `*`, or has the ETag of any variant of this version. */
function listHasVersion(list: string, state: ResourceState, acceptWeak: boolean): boolean {
  if (list === '*') return true;
  const version = formatVersion(state);
  const prefix = version + VARIANT_SEPARATOR;
  return parseEtags(list).some(({ weak, opaque }) => {
    return (acceptWeak || !weak) && (opaque === version || opaque.startsWith(prefix));
  });
}

/** Whether the resource changed after the date in a header. Returns `undefined` when either date is unknown. */
export function changedSince(header: string | undefined, state: ResourceState | undefined): boolean | undefined {
  const since = header === undefined ? Number.NaN : parseHttpDate(header);
  if (Number.isNaN(since) || !state) return undefined;
  const modified = getModifiedTime(state);
  return modified === undefined ? undefined : modified > since;
}

// The three formats of an HTTP date (RFC 9110, section 5.6.7).
const IMF_FIXDATE = /^[A-Z][a-z]{2}, \d\d [A-Z][a-z]{2} \d{4} \d\d:\d\d:\d\d GMT$/;
const RFC_850 = /^[A-Z][a-z]{2,5}day, \d\d-[A-Z][a-z]{2}-\d\d \d\d:\d\d:\d\d GMT$/;
const ASCTIME = /^[A-Z][a-z]{2} [A-Z][a-z]{2} [ \d]\d \d\d:\d\d:\d\d \d{4}$/;

/** `Date.parse` alone would find a date in `"7"`, and would read the asctime format as local time. */
function parseHttpDate(text: string): number {
  if (IMF_FIXDATE.test(text) || RFC_850.test(text)) return Date.parse(text);
  return ASCTIME.test(text) ? Date.parse(`${text} GMT`) : Number.NaN;
}
