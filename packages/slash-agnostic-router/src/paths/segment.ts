// One segment of a path pattern: how it is compiled, and how its path parameters are read from a request's path.
import { type Key, pathToRegexp, type Text, TokenData } from 'path-to-regexp';
import { paramDecodeError } from '../errors.ts';

export type Part = Text | Key;
export type Params = Record<string, string | string[]>;

interface SegmentBase {
  /** The segment with a marker in the place of each parameter, so that names do not count in comparisons. */
  readonly text: string;
  /** `text` with its escapes normalized. It is equal for `root@corp` and `root%40corp`. */
  readonly normalizedText: string;
  readonly keys: readonly Key[];
}

/** Text mixed with parameters, as in `:id.pdf`, or the whole rest of a pattern from its first wildcard on. */
export interface RegExpSegment extends SegmentBase {
  readonly kind: 'mixed' | 'wildcard';
  readonly anyCase: RegExp;
  readonly exactCase: RegExp;
}

export type Segment =
  | (SegmentBase & { readonly kind: 'literal' })
  | (SegmentBase & { readonly kind: 'param'; readonly name: string })
  | RegExpSegment;

/** A parameter with the text that it matched, which is still percent-encoded. */
export interface Capture {
  readonly type: Key['type'];
  readonly name: string;
  readonly raw: string;
}

/** Stands for a parameter in a segment's `text`. A literal cannot contain it, because its spaces are encoded. */
export function paramMarker(type: Key['type']): string {
  return ` ${type} `;
}

/** With `isPrefix`, a wildcard segment also matches the paths below it. `pattern` is for error messages. */
export function compileSegment(parts: Part[], pattern: string, isPrefix: boolean): Segment {
  const join = (spell: (literal: string) => string): string =>
    parts.map((part) => (part.type === 'text' ? spell(part.value) : paramMarker(part.type))).join('');
  const text = join((literal) => literal);
  const normalizedText = join(normalizeEscapes);
  const keys = parts.filter((part) => part.type !== 'text');
  if (keys.length === 0) return { kind: 'literal', text, normalizedText, keys };
  if (parts.length === 1 && keys[0]?.type === 'param') {
    return { kind: 'param', text, normalizedText, keys, name: keys[0].name };
  }

  // path-to-regexp keeps each capture from crossing the text before it, which makes matching linear.
  const { regexp } = pathToRegexp(new TokenData(parts, pattern), { trailing: false, end: !isPrefix });
  const kind = keys.some(({ type }) => type === 'wildcard') ? 'wildcard' : 'mixed';
  return { kind, text, normalizedText, keys, anyCase: regexp, exactCase: new RegExp(regexp.source) };
}

/**
 * Gives one spelling to all texts that decode to the same value. Visible ASCII characters stand for themselves, except
 * for an escaped `%` or `/`, and everything else is escaped in upper case.
 */
export function normalizeEscapes(text: string): string {
  return text.replace(/%[\dA-Fa-f]{2}|%|[^!-~\p{Cs}]/gu, (match) => {
    if (match.length < 3) return encodeURIComponent(match);
    const character = String.fromCharCode(Number.parseInt(match.slice(1), 16));
    return /[^!-~]|[%/]/.test(character) ? match.toUpperCase() : character;
  });
}

/** The text that a segment at position `at` is matched against. A wildcard takes the rest of the path. */
export function textToMatch(segment: RegExpSegment, sent: readonly string[], at: number): string {
  return segment.kind === 'wildcard' ? sent.slice(at).join('/') : (sent[at] as string);
}

/** Matches one segment against position `at` of a path, and returns its captures if it matches. */
export function matchSegment(
  segment: Segment,
  sent: readonly string[],
  at: number,
  isCaseSensitive: boolean,
): Capture[] | undefined {
  const raw = sent[at];
  if (raw === undefined) return undefined;
  if (segment.kind === 'param') return [{ type: 'param', name: segment.name, raw }];
  if (segment.kind === 'literal') {
    return raw === segment.text || (!isCaseSensitive && raw.toLowerCase() === segment.text.toLowerCase())
      ? []
      : undefined;
  }
  const match = (isCaseSensitive ? segment.exactCase : segment.anyCase).exec(textToMatch(segment, sent, at));
  if (!match) return undefined;
  return segment.keys.map(({ type, name }, index) => ({ type, name, raw: match[index + 1] as string }));
}

/** Whether a path that matches these segments in any letter case also matches them exactly. */
export function hasSameCase(segments: readonly Segment[], sent: readonly string[]): boolean {
  return segments.every((segment, at) => segment.kind === 'param' || matchSegment(segment, sent, at, true));
}

/** The path parameters of a resource above the route. A loader on that resource sees only these. */
export interface ParamScope {
  readonly names: readonly string[];
  /** The most segments that the resource's pattern can have. */
  readonly depth: number;
}

/** Adds the decoded parameters of a path that matches these segments to `params`. A broken escape throws a 400. */
export function readParams(
  params: Params,
  segments: readonly Segment[],
  sent: readonly string[],
  isCaseSensitive: boolean,
  scope: ParamScope | undefined,
): void {
  const isInScope = ({ name }: { name: string }): boolean => scope === undefined || scope.names.includes(name);
  const depth = Math.min(segments.length, scope?.depth ?? segments.length);
  for (let at = 0; at < depth; at++) {
    const segment = segments[at] as Segment;
    if (segment.kind === 'param') {
      if (isInScope(segment)) params[segment.name] = decode(sent[at] as string, segment.name);
    } else if (segment.kind !== 'literal') {
      addParams(params, matchSegment(segment, sent, at, isCaseSensitive)?.filter(isInScope) ?? []);
    }
  }
}

/** Decodes captures into `params`. A wildcard gives an array of segments. A broken escape throws a 400. */
export function addParams(params: Params, captures: readonly Capture[]): Params {
  for (const { type, name, raw } of captures) {
    params[name] = type === 'wildcard' ? raw.split('/').map((each) => decode(each, name)) : decode(raw, name);
  }
  return params;
}

function decode(raw: string, name: string): string {
  if (!raw.includes('%')) return raw;
  try {
    return decodeURIComponent(raw);
  } catch {
    throw paramDecodeError(name);
  }
}
