// Which path parameters a guard runs with.
//
// A pattern can match one path in several ways. For `/files/secret.txt/raw`, the pattern `/files/*path` gives
// `secret.txt/raw`, but the route `/files/*path/raw` gives `secret.txt`. A guard has to judge the value that the
// handler will use. So a guard's parameter takes the value of the route's parameter at the same place in the path.
// If the route names that parameter differently, the guard may mean either value, and runs once with each.

import type { RequestPath } from '../paths/match.ts';
import { normalizePattern, type PathVariant, paramNames, prefixVariants } from '../paths/pattern.ts';
import { type Capture, matchSegment, normalizeEscapes, type Segment } from '../paths/segment.ts';

/** A pattern in the terms by which a guard's and a route's are compared. */
export interface ComparablePattern {
  readonly normalized: string;
  readonly names: readonly string[];
}

export interface GuardPattern extends ComparablePattern {
  /** The longest first. */
  readonly variants: readonly PathVariant[];
}

/** Returns the sets of parameters that a guard must accept for a path. There is none if the guard does not apply. */
export type GuardMatcher = (path: RequestPath) => readonly (readonly Capture[])[];

/** A parameter, with its place in a variant. */
interface PlacedParam {
  readonly name: string;
  readonly isWildcard: boolean;
  readonly segment: Segment;
  readonly at: number;
  /** Its position among the parameters of its segment. */
  readonly index: number;
  /** After a wildcard, a parameter can be in any later segment of the path. */
  readonly followsWildcard: boolean;
}

/** A variant of the guard. For each of its parameters, `sources` has the index of the route's parameter, or -1. */
interface Pairing {
  readonly variant: PathVariant;
  readonly sources: readonly number[];
}

const ONCE_WITHOUT_PARAMS = [[]] as const;

export function comparablePattern(pattern: string): ComparablePattern {
  return { normalized: normalizePattern(pattern), names: paramNames(pattern) };
}

export function guardPattern(pattern: string): GuardPattern {
  const variants = prefixVariants(pattern).sort((a, b) => b.shape.length - a.shape.length);
  return { ...comparablePattern(pattern), variants };
}

/** Whether a route's pattern is the guard's, or the guard's with more segments. Names and escapes do not count. */
export function extendsPattern(route: ComparablePattern, guard: ComparablePattern, isCaseSensitive: boolean): boolean {
  const rest = route.normalized.slice(guard.normalized.length);
  return /^(?:$|\/| \{\/)/.test(rest) && startsWith(route.normalized, guard.normalized, isCaseSensitive);
}

/** Returns the matcher of a guard for one variant of a route, or `undefined` if no path can match both. */
export function createGuardMatcher(
  guard: GuardPattern,
  route: ComparablePattern,
  { segments }: PathVariant,
  isCaseSensitive: boolean,
): GuardMatcher | undefined {
  const sharesNames = guard.names.every((name, index) => route.names.lastIndexOf(name) === index);
  if (sharesNames && extendsPattern(route, guard, isCaseSensitive)) {
    // The usual case, of a route that was declared on the guard's resource, needs no match of the guard's own.
    if (guard.names.length === 0) return () => ONCE_WITHOUT_PARAMS;
    return (path) => [captureAll(segments, path).filter(({ name }) => guard.names.includes(name))];
  }

  const variants = guard.variants.filter((variant) => mayCover(variant, segments));
  if (variants.length === 0) return undefined;
  const routeParams = placeParams(segments);
  const omittedNames = route.names.filter((name) => !routeParams.some((param) => param.name === name));

  /** Pairs each variant's parameters with the route's. The variant that agrees best with the route comes first. */
  function pairVariants(findSource: (param: PlacedParam) => number): Pairing[] {
    const scored = variants.map((variant) => {
      const params = placeParams(variant.segments);
      const sources = params.map(findSource);
      const contradictions = params.filter(({ name }, index) => sources[index] === -1 && omittedNames.includes(name));
      return { variant, sources, score: sources.filter((source) => source !== -1).length - contradictions.length };
    });
    return scored.sort((a, b) => b.score - a.score);
  }
  const findNamesake = (own: PlacedParam): number => routeParams.findIndex((other) => isNamesake(own, other));
  const findRenamed = (own: PlacedParam): number =>
    routeParams.findIndex((other) => !guard.names.includes(other.name) && isAtSamePlace(own, other, isCaseSensitive));
  const byName = pairVariants(findNamesake);
  const byPlace = pairVariants((own) => (findNamesake(own) === -1 ? findRenamed(own) : findNamesake(own)));
  // A lone `:project` against a lone `:name`, which is common, has one value whichever way it is read.
  const isAmbiguous =
    variants.length > 1 ||
    [...(variants[0] as PathVariant).segments, ...segments].some(({ kind }) => kind === 'mixed' || kind === 'wildcard');

  function match(pairings: readonly Pairing[], path: RequestPath): Capture[] | undefined {
    for (const { variant, sources } of pairings) {
      const own = matchVariant(variant, path, segments);
      if (!own) continue;
      const ofRoute = captureAll(segments, path);
      return own.map((capture, index) => ({ ...capture, raw: (ofRoute[sources[index] as number] ?? capture).raw }));
    }
    return undefined;
  }

  return function matchGuard(path) {
    const first = match(byName, path);
    if (!first) return [];
    const second = isAmbiguous && match(byPlace, path);
    return !second || areSameParams(first, second) ? [first] : [first, second];
  };
}

/** Matches a variant of a guard against the start of a path, however that is escaped. */
export function matchVariant(
  { segments }: PathVariant,
  { text, segments: sent, isCaseSensitive }: RequestPath,
  routeSegments: readonly Segment[] = [],
): Capture[] | undefined {
  const normalized = /%|[^!-~]/.test(text) ? sent.map(normalizeEscapes) : sent;
  const captures: Capture[] = [];
  for (const [at, segment] of segments.entries()) {
    const routeSegment = routeSegments[at];
    // `:a-:b` matches `x%2Dy` only when normalized, and `x-y%2D` only as sent. The route may spell it `:a%2D:b`.
    const found =
      segment.keys.length > 1 && routeSegment && isSameSegment(segment, routeSegment, isCaseSensitive)
        ? matchSegment({ ...routeSegment, keys: segment.keys }, sent, at, isCaseSensitive)
        : (matchSegment(segment, segment.kind === 'param' ? sent : normalized, at, isCaseSensitive) ??
          matchSegment(segment, sent, at, isCaseSensitive));
    if (!found) return undefined;
    captures.push(...found);
  }
  return captures;
}

/** Whether two lists of captures decode to the same parameters. */
export function areSameParams(a: readonly Capture[], b: readonly Capture[]): boolean {
  const isSame = (one: Capture, other: Capture): boolean =>
    one.name === other.name && normalizeEscapes(one.raw) === normalizeEscapes(other.raw);
  return a.length === b.length && a.every((capture, index) => isSame(capture, b[index] as Capture));
}

function captureAll(segments: readonly Segment[], { segments: sent, isCaseSensitive }: RequestPath): Capture[] {
  const captures: Capture[] = [];
  for (let at = 0; at < segments.length; at++) {
    const segment = segments[at] as Segment;
    if (segment.kind !== 'literal') captures.push(...(matchSegment(segment, sent, at, isCaseSensitive) ?? []));
  }
  return captures;
}

function placeParams(segments: readonly Segment[]): PlacedParam[] {
  return segments.flatMap((segment, at) =>
    segment.keys.map(({ name, type }, index) => {
      const followsWildcard = segment.keys.slice(0, index).some((key) => key.type === 'wildcard');
      return { name, isWildcard: type === 'wildcard', segment, at, index, followsWildcard };
    }),
  );
}

/** The `:id` of a guard on `/users/:id` is not the `:id` of the route `/users/:user/posts/:id`. */
function isNamesake(own: PlacedParam, other: PlacedParam): boolean {
  if (own.name !== other.name || (other.isWildcard && !own.isWildcard)) return false;
  return own.followsWildcard ? other.at >= own.at : other.at === own.at && !other.followsWildcard;
}

/** The route's segment must begin like the guard's, as `:name.pdf` begins like `:id`. */
function isAtSamePlace(own: PlacedParam, other: PlacedParam, isCaseSensitive: boolean): boolean {
  if (own.at !== other.at || own.index !== other.index) return false;
  return startsWith(other.segment.normalizedText, own.segment.text, isCaseSensitive);
}

/** False only if no path of the route can begin with the guard's variant. */
function mayCover(variant: PathVariant, routeSegments: readonly Segment[]): boolean {
  return variant.segments.every((segment, at) => {
    const routeSegment = routeSegments[at];
    if (!routeSegment) return routeSegments.at(-1)?.kind === 'wildcard';
    return segment.kind !== 'literal' || routeSegment.kind !== 'literal' || isSameSegment(segment, routeSegment, false);
  });
}

function isSameSegment(
  { normalizedText: a }: Segment,
  { normalizedText: b }: Segment,
  isCaseSensitive: boolean,
): boolean {
  return a.length === b.length && startsWith(a, b, isCaseSensitive);
}

function startsWith(text: string, start: string, isCaseSensitive: boolean): boolean {
  return isCaseSensitive ? text.startsWith(start) : text.toLowerCase().startsWith(start.toLowerCase());
}
