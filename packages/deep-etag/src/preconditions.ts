import type { IncomingHttpHeaders } from 'node:http';
import { matchesEtag, parseEtags } from '@restwell/internal/response';
import { parseHttpDate } from './http-date.ts';
import { entityTag, modifiedAt, type ResourceState, VARIANT_MARK, versionText } from './resource-state.ts';

interface ConditionalRequest {
  readonly method?: string | undefined;
  readonly headers: IncomingHttpHeaders;
}

export type Condition = 'If-Match' | 'If-Unmodified-Since' | 'If-None-Match' | 'If-Modified-Since';

export const isRead = (method: string | undefined): boolean =>
  method === 'GET' || method === 'HEAD' || method === 'QUERY';

/** These select no representation, so their conditions are ignored (RFC 9110, section 13.2.1). */
export const ignoresConditions = (method: string | undefined): boolean =>
  method === 'OPTIONS' || method === 'TRACE' || method === 'CONNECT';

/** Apache and Caddy turn `"7"` into `"7-gzip"`, `"7-br"` or `"7-zstd"`, and do not take that back in If-Match. */
const CODING_SUFFIX = /-(?:gzip|br|zstd)(?="|\s*(?:,|$))/g;

/** A list of tags, followed by what they were before a proxy compressed their answers. */
function withOriginalTags(list: string | undefined): string | undefined {
  const original = list?.replace(CODING_SUFFIX, '');
  return original === list ? list : `${list}, ${original}`;
}

/** Whether a list is `*` or has the tag of any variant of this version. */
function listHasVersion(list: string, state: ResourceState, acceptWeak: boolean): boolean {
  if (list === '*') return true;
  const version = versionText(state);
  const prefix = version + VARIANT_MARK;
  return parseEtags(list).some(({ weak, opaque }) => {
    return (acceptWeak || !weak) && (opaque === version || opaque.startsWith(prefix));
  });
}

/** Whether the resource changed after the date in a header. `undefined` when either date is unknown. */
export function changedSince(header: string | undefined, state: ResourceState | undefined): boolean | undefined {
  const since = parseHttpDate(header);
  if (since === undefined || !state) return undefined;
  const modified = modifiedAt(state);
  return modified === undefined ? undefined : modified > since;
}

/** The first condition that is false, in the order of RFC 9110, section 13.2.2. */
export function unmetCondition(
  { method, headers }: ConditionalRequest,
  state: ResourceState | undefined,
  acceptWeak: boolean,
): Condition | undefined {
  const match = acceptWeak ? withOriginalTags(headers['if-match']) : headers['if-match'];
  // A read of what does not exist is a 404, which outranks any condition.
  if (!state) return match === undefined || isRead(method) ? undefined : 'If-Match';

  if (match !== undefined) {
    if (!listHasVersion(match, state, acceptWeak)) return 'If-Match';
  } else if (changedSince(headers['if-unmodified-since'], state)) {
    return 'If-Unmodified-Since';
  }

  const noneMatch = acceptWeak ? withOriginalTags(headers['if-none-match']) : headers['if-none-match'];
  if (noneMatch !== undefined) {
    // A cache holds one representation, but a write changes them all.
    const listed = isRead(method) ? matchesEtag(noneMatch, entityTag(state)) : listHasVersion(noneMatch, state, true);
    return listed ? 'If-None-Match' : undefined;
  }
  const unchanged = isRead(method) && changedSince(headers['if-modified-since'], state) === false;
  return unchanged ? 'If-Modified-Since' : undefined;
}

/** Whether this unmet condition means 304 rather than 412. */
export const meansNotModified = (condition: Condition, method: string | undefined): boolean =>
  isRead(method) && (condition === 'If-None-Match' || condition === 'If-Modified-Since');

/**
 * Evaluates a request's conditions as `deepEtag` does, against a state or `undefined` for a missing resource.
 * Call it in the transaction that writes, so that nothing can change between the check and the write.
 */
export function checkPreconditions(
  req: ConditionalRequest,
  state: ResourceState | null | undefined,
  options: { acceptWeak?: boolean | undefined } = {},
): 'proceed' | 'not-modified' | 'failed' {
  if (ignoresConditions(req.method)) return 'proceed';
  const unmet = unmetCondition(req, state ?? undefined, options.acceptWeak === true);
  if (!unmet) return 'proceed';
  return meansNotModified(unmet, req.method) ? 'not-modified' : 'failed';
}
