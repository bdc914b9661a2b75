/** What is known of a resource without building its body. */
export interface ResourceState {
  /** Changes whenever the resource does, and is never used again. */
  version: string | number | bigint;
  /** Tells the representations of one version apart: usually the media type. Default: none. */
  variant?: string | undefined;
  /** A date, milliseconds since 1970, or an ISO 8601 string. Default: none. */
  lastModified?: Date | number | string | null | undefined;
}

export const VARIANT_MARK = ';';

// What a tag cannot hold (RFC 9110, section 8.8.3), what naive parsers trip on, and our own two marks.
const UNSAFE = /[^!-~]|["\\,%;]/;
const EACH_UNSAFE = new RegExp(UNSAFE, 'g');

/** `encodeURIComponent` would throw on a lone surrogate, and make media types hard to read. */
function escapeUnsafe(text: string): string {
  if (!UNSAFE.test(text)) return text;
  return text.replace(EACH_UNSAFE, (character) => {
    const hex = character.charCodeAt(0).toString(16).toUpperCase();
    return hex.length > 2 ? `%u${hex.padStart(4, '0')}` : `%${hex.padStart(2, '0')}`;
  });
}

/** The part of the tag that all variants share. */
export function versionText({ version }: ResourceState): string {
  if (typeof version === 'string') return escapeUnsafe(version);
  if (Number.isFinite(version) || typeof version === 'bigint') return String(version);
  // As text, a missing version or an object would give one tag for ever, and a Date the same for a whole second.
  throw new TypeError('deepEtag: "version" must be a string, a finite number or a bigint');
}

/** The strong, quoted tag of a state: `"7"`, or with a variant `"7;application/json"`. */
export function entityTag(state: ResourceState): string {
  const { variant } = state;
  if (variant == null) return `"${versionText(state)}"`;
  return `"${versionText(state)}${VARIANT_MARK}${escapeUnsafe(String(variant))}"`;
}

/** The time of the last change in milliseconds, cut to the whole second that an HTTP date can show. */
export function modifiedAt({ lastModified }: ResourceState): number | undefined {
  if (lastModified == null) return undefined;
  const time = new Date(lastModified).getTime();
  if (Number.isNaN(time)) throw new TypeError('deepEtag: "lastModified" must be a valid date');
  return Math.floor(time / 1000) * 1000;
}
