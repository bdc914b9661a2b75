/** A request's path within the router. It is still percent-encoded. */
export interface RequestPath {
  readonly text: string;
  readonly segments: readonly string[];
  readonly endsInSlash: boolean;
  /** The app's `case sensitive routing` setting. */
  readonly isCaseSensitive: boolean;
}

/** Splits a path into segments. Returns `undefined` for one that no route may match, such as `*` or `/a//b`. */
export function parseRequestPath(text: string, isCaseSensitive: boolean): RequestPath | undefined {
  if (text[0] !== '/') return undefined;
  const segments: string[] = [];
  let start = 1;
  while (start < text.length) {
    const slash = text.indexOf('/', start);
    if (slash === start) return undefined;
    const end = slash === -1 ? text.length : slash;
    segments.push(text.slice(start, end));
    start = end + 1;
  }
  return { text, segments, endsInSlash: start === text.length && start > 1, isCaseSensitive };
}
