// Turns the state of a resource into its `ETag` and `Last-Modified` headers.
import type { ServerResponse } from 'node:http';

/** What is known about a resource without building its body. */
export interface ResourceState {
  /** Changes whenever the resource does, and is never used again. */
  version: string | number | bigint;
  /** Tells the representations of one version apart, usually by media type. Default: none. */
  variant?: string | undefined;
  /** A date, milliseconds since 1970, or an ISO 8601 string. Default: none. */
  lastModified?: Date | number | string | null | undefined;
}

export const VARIANT_SEPARATOR = ';';

// Characters that an ETag cannot hold (RFC 9110, section 8.8.3), `\` and `,`, which confuse simple parsers, and the
// `%` and `;` that are special in our own ETags.
const UNSAFE = /[^!-~]|["\\,%;]/;
const EACH_UNSAFE = new RegExp(UNSAFE, 'g');

/** `encodeURIComponent` would throw on a lone surrogate, and would make media types hard to read. */
function escapeUnsafe(text: string): string {
  if (!UNSAFE.test(text)) return text;
  return text.replace(EACH_UNSAFE, (character) => {
    const hex = character.charCodeAt(0).toString(16).toUpperCase();
    return hex.length > 2 ? `%u${hex.padStart(4, '0')}` : `%${hex.padStart(2, '0')}`;
  });
}

/** An object would give the same ETag for ever, and a `Date` the same ETag for a whole second. */
export function isVersion(version: unknown): boolean {
  return typeof version === 'string' || Number.isFinite(version) || typeof version === 'bigint';
}

/** The part of the ETag that all variants share. */
export function formatVersion({ version }: ResourceState): string {
  if (!isVersion(version)) throw new TypeError('deepEtag: "version" must be a string, a finite number or a bigint');
  return typeof version === 'string' ? escapeUnsafe(version) : String(version);
}

/**
 * Returns the strong, quoted ETag that `deepEtag` sends for this state.
 *
 * @example
 * ```ts
 * import { entityTag } from '@restwell/deep-etag';
 *
 * entityTag({ version: 7 }); // "7"
 * entityTag({ version: 7, variant: 'application/json' }); // "7;application/json"
 * ```
 */
export function entityTag(state: ResourceState): string {
  const { variant } = state;
  if (variant == null) return `"${formatVersion(state)}"`;
  return `"${formatVersion(state)}${VARIANT_SEPARATOR}${escapeUnsafe(String(variant))}"`;
}

/** The time of the last change in milliseconds, rounded down to the whole second that an HTTP date can show. */
export function getModifiedTime({ lastModified }: ResourceState): number | undefined {
  if (lastModified == null) return undefined;
  const time = new Date(lastModified).getTime();
  if (Number.isNaN(time)) throw new TypeError('deepEtag: "lastModified" must be a valid date');
  return Math.floor(time / 1000) * 1000;
}

/**
 * Sets `ETag` and `Last-Modified`, and removes them again if the response's status turns out to be one that
 * `describesResource` rejects. This wraps `writeHead`, so it holds whichever error handler responds.
 */
export function setValidators(
  res: ServerResponse,
  describesResource: (status: number) => boolean,
  etag: string,
  lastModified?: string,
): void {
  res.setHeader('ETag', etag);
  if (lastModified !== undefined) res.setHeader('Last-Modified', lastModified);

  const { writeHead } = res;
  res.writeHead = function writeHeadWithValidators(this: ServerResponse, ...args: Parameters<typeof writeHead>) {
    if (!describesResource(args[0]) && !this.headersSent) {
      // A value that the handler has set since then is its own, and stays.
      if (this.getHeader('etag') === etag) this.removeHeader('etag');
      if (this.getHeader('last-modified') === lastModified) this.removeHeader('last-modified');
    }
    return writeHead.apply(this, args);
  } as typeof writeHead;
}
