// Parses and compares media types. Clients send the same few again and again, so the results are cached.

const MAX_ENTRIES = 256;
const MAX_KEY_LENGTH = 512;

/**
 * Caches a pure function of a string that a client sent. A long key is not cached, and a full cache is emptied:
 * real traffic has few distinct keys, so that costs less than tracking which were used last.
 */
export function memoize<Result>(compute: (key: string) => Result): (key: string) => Result {
  const results = new Map<string, Result>();
  let lastKey: string | undefined;
  let lastResult: Result;
  return (key) => {
    // Most requests repeat the last key, and comparing two strings is cheaper than hashing a new one.
    if (key === lastKey) return lastResult;
    if (key.length > MAX_KEY_LENGTH) return compute(key);
    let result = results.get(key);
    if (result === undefined) {
      result = compute(key);
      if (results.size === MAX_ENTRIES) results.clear();
      results.set(key, result);
    }
    lastKey = key;
    lastResult = result;
    return result;
  };
}

const PARAMETER = /;[ \t]*([^\s;="]+)[ \t]*=[ \t]*(?:"((?:[^"\\]|\\.)*)"?|([^;]*))/gs;

/** The `; name=value` pairs of a header value, by lower-case name. The first of a name wins, and junk is skipped. */
export function parseParameters(text: string): Map<string, string> {
  const parameters = new Map<string, string>();
  for (const [, name = '', quoted, bare = ''] of text.matchAll(PARAMETER)) {
    const key = name.toLowerCase();
    if (!parameters.has(key)) parameters.set(key, quoted?.replace(/\\(["\\])/g, '$1') ?? bare.trim());
  }
  return parameters;
}

/** A media type or a range of them. Everything is in lower case, except the values of parameters. */
export interface MediaType {
  /** `type/subtype`, without parameters. */
  readonly essence: string;
  readonly type: string;
  readonly subtype: string;
  readonly parameters: ReadonlyMap<string, string>;
}

const ESSENCE = /^[ \t]*([\w!#$%&'*+.^`|~-]+)\/([\w!#$%&'*+.^`|~-]+)[ \t]*(?:;|$)/;

export function parseUncached(text: string): MediaType | undefined {
  const [, type, subtype] = ESSENCE.exec(text.toLowerCase()) ?? [];
  if (!type || !subtype) return undefined;
  return { essence: `${type}/${subtype}`, type, subtype, parameters: parseParameters(text) };
}

/** Parses a Content-Type, or returns `undefined` if it is malformed. Callers share the cached result. */
export const parseMediaType: (text: string) => MediaType | undefined = /* @__PURE__ */ memoize(parseUncached);

/**
 * Whether a range such as `text/*` or `application/*+json` includes a type. A parameter is compared only if both
 * have it.
 */
export function covers(range: MediaType, type: MediaType): boolean {
  if (range.type !== '*' && range.type !== type.type) return false;
  if (range.subtype !== '*' && range.subtype !== type.subtype) {
    if (!range.subtype.startsWith('*+') || !type.subtype.endsWith(range.subtype.slice(1))) return false;
  }
  for (const [name, value] of range.parameters) {
    const other = type.parameters.get(name);
    if (other !== undefined && other.toLowerCase() !== value.toLowerCase()) return false;
  }
  return true;
}

/** Whether this is `application/json` or a `+json` type. */
export function isJson(type: string): boolean {
  const subtype = parseMediaType(type)?.subtype;
  return subtype !== undefined && (subtype === 'json' || subtype.endsWith('+json'));
}

/** The Content-Type for a string sent as this type. Strings are sent in UTF-8, so any other charset is replaced. */
export const withUtf8: (type: string) => string = /* @__PURE__ */ memoize(
  (type) => `${type.replace(/;\s*charset=[^;]*/i, '')}; charset=utf-8`,
);
