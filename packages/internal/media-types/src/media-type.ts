import { memoize } from './memoize.ts';
import { parseParameters } from './parameters.ts';

/** A media type or a range of them. All but the values of parameters is in lower case. */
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

/** Parses a Content-Type, or gives `undefined` when it names no type. Results are cached, and shared. */
export const parseMediaType: (text: string) => MediaType | undefined = /* @__PURE__ */ memoize(parseUncached);

/**
 * Whether a range such as `text/*` or `application/*+json` takes in a type. A parameter counts only where both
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

/** The Content-Type for a string sent as this type. Strings go out in UTF-8, so any other charset is replaced. */
export const withUtf8: (type: string) => string = /* @__PURE__ */ memoize(
  (type) => `${type.replace(/;\s*charset=[^;]*/i, '')}; charset=utf-8`,
);
