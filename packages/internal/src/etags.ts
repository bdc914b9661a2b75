// Conditional requests: comparing ETags, and responding with 304.
import type { ServerResponse } from 'node:http';
import { setStatusMessage } from './hosts/response.ts';

/** Set on a response that `shallowEtag` has intercepted. It is registered, because each package has its own copy. */
export const SHALLOW_ETAG_ACTIVE: unique symbol = /* @__PURE__ */ Symbol.for('restwell.shallowEtag');

export interface EntityTag {
  readonly weak: boolean;
  /** The text between the quotes. */
  readonly opaque: string;
}

// A quoted ETag may contain commas. Some clients drop the quotes, so a bare word counts as an ETag too.
const ETAG = /(W\/)?(?:"([^"]*)"|([^\s,"]+))/g;

/** The ETags in an `If-Match` or `If-None-Match` header. The caller handles `*` itself. */
export function parseEtags(header: string): EntityTag[] {
  return Array.from(header.matchAll(ETAG), ([, weak, quoted, bare]) => ({
    weak: weak !== undefined,
    opaque: quoted ?? bare ?? '',
  }));
}

/** Whether an `If-None-Match` header is `*` or lists this ETag, by weak comparison (RFC 9110, section 8.8.3.2). */
export function matchesEtag(header: string, etag: string): boolean {
  if (header === etag || header === '*') return true;
  const opaque = parseEtags(etag)[0]?.opaque;
  return parseEtags(header).some((listed) => listed.opaque === opaque);
}

const BODY_HEADER = /^(?:content-(?:type|length|encoding|language|range)|transfer-encoding)$/;

/** Makes a response a 304, which loses only the headers that describe the body (RFC 9110, section 15.4.5). */
export function makeNotModified(res: ServerResponse): void {
  res.statusCode = 304;
  setStatusMessage(res, 'Not Modified');
  for (const name of res.getHeaderNames()) if (BODY_HEADER.test(name)) res.removeHeader(name);
}
