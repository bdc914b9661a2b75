export interface EntityTag {
  readonly weak: boolean;
  /** What stands between the quotes. */
  readonly opaque: string;
}

// A quoted tag may hold commas. Some clients drop the quotes, so a bare word counts as a tag too.
const TAG = /(W\/)?(?:"([^"]*)"|([^\s,"]+))/g;

/** The tags in an `If-Match` or `If-None-Match` list. The caller looks for `*` itself. */
export function parseEtags(list: string): EntityTag[] {
  return Array.from(list.matchAll(TAG), ([, weak, quoted, bare]) => ({
    weak: weak !== undefined,
    opaque: quoted ?? bare ?? '',
  }));
}

/** Whether an `If-None-Match` list is `*` or has this tag, by weak comparison (RFC 9110, section 8.8.3.2). */
export function matchesEtag(list: string, tag: string): boolean {
  if (list === tag || list === '*') return true;
  const opaque = parseEtags(tag)[0]?.opaque;
  return parseEtags(list).some((listed) => listed.opaque === opaque);
}
