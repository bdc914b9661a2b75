// Which path parameters a guard runs with.
//
// A pattern can match one path in several ways. For `/files/secret.txt/raw`, the pattern `/files/*path` gives
// `secret.txt/raw`, but the route `/files/*path/raw` gives `secret.txt`. A guard has to judge the value that the
// handler will use, so it takes its parameters from the route wherever the two patterns correspond.

import type { RequestPath } from '../paths/match.ts';
import { normalizePattern, type PathVariant, paramNames, prefixVariants } from '../paths/pattern.ts';
import { type Capture, matchSegment, normalizeEscapes, type Segment } from '../paths/segment.ts';

/** A pattern in the terms by which a guard's and a route's are compared. */
export interface ComparablePattern {
  readonly normalized: string;
  readonly names: readonly string[];
}

export interface GuardPattern extends ComparablePattern {
  readonly variants: readonly PathVariant[];
}

/** Returns the sets of parameters that a guard must accept for a path. There is none if the guard does not apply. */
export type GuardMatcher = (path: RequestPath) => readonly (readonly Capture[])[];

const ONCE_WITHOUT_PARAMS = [[]] as const;

export function comparablePattern(pattern: string): ComparablePattern {
  return { normalized: normalizePattern(pattern), names: paramNames(pattern) };
}

export function guardPattern(pattern: string): GuardPattern {
  return { ...comparablePattern(pattern), variants: prefixVariants(pattern) };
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
  // Of the guard's variants that match a path, the one most like the route is used, and then the longest.
  const likeness = (variant: PathVariant): number =>
    variant.segments.filter((segment, at) => isSameSegment(segment, segments[at], isCaseSensitive)).length;
  const variants = guard.variants
    .filter((variant) => mayCover(variant, segments))
    .sort((a, b) => likeness(b) - likeness(a) || b.shape.length - a.shape.length);

  const routeNames = route.names.slice(0, guard.names.length);
  const hasRepeatedName = routeNames.some((name) => route.names.indexOf(name) !== route.names.lastIndexOf(name));
  if (hasRepeatedName || !extendsPattern(route, guard, isCaseSensitive)) {
    if (variants.length === 0) return undefined;
    return (path) => distinct(matchPath(variants, segments, path), matchPath(variants, segments, path, true));
  }

  // The usual case: the route extends the guard's pattern, so its first parameters are the guard's.
  if (guard.names.length === 0) return () => ONCE_WITHOUT_PARAMS;
  const fromRoute = (path: RequestPath): Capture[] => {
    const captures: Capture[] = [];
    for (let at = 0; at < segments.length; at++) {
      const segment = segments[at] as Segment;
      if (segment.kind === 'literal') continue;
      for (const { type, name, raw } of matchSegment(segment, path.segments, at, isCaseSensitive) ?? []) {
        const index = routeNames.indexOf(name);
        if (index !== -1) captures.push({ type, name: guard.names[index] as string, raw });
      }
    }
    return captures;
  };
  const hasSameNames = routeNames.every((name, index) => name === guard.names[index]);
  if (hasSameNames || matchesInOneWay(guard)) return (path) => [fromRoute(path)];
  // Under other names, the guard's `/files/*path` may mean all of the route's `/files/*dir/:name`, or only `dir`.
  return (path) => distinct(matchPath(variants, segments, path), fromRoute(path));
}

/**
 * Matches a guard's variants against a path, however that is escaped. A parameter then takes the route's value where
 * the route has one of that name in the same segment. With `byPosition` it also does so under another name, if the
 * route's segment begins like the guard's, as `:name.pdf` begins like `:id`.
 */
export function matchPath(
  variants: readonly PathVariant[],
  routeSegments: readonly Segment[],
  { segments: sent, isCaseSensitive }: RequestPath,
  byPosition = false,
): Capture[] | undefined {
  const normalized = sent.map(normalizeEscapes);

  function matchAt(segment: Segment, at: number): Capture[] | undefined {
    const routeSegment = routeSegments[at];
    const ofRoute = (routeSegment && matchSegment(routeSegment, sent, at, isCaseSensitive)) ?? [];
    const match = (texts: readonly string[]): Capture[] | undefined =>
      matchSegment(segment, texts, at, isCaseSensitive);
    let own: Capture[] | undefined;
    if (isSameSegment(segment, routeSegment, isCaseSensitive)) own = ofRoute;
    else if (segment.kind === 'literal') own = match(normalized);
    else if (segment.kind === 'param') own = match(sent);
    // Both spellings are tried, since `:a-:b` matches `x%2Dy` only when normalized, and `x-y%2D` only as sent.
    else own = match(normalized) ?? match(sent);
    if (!own) return undefined;

    const isAligned = byPosition && startsWith(routeSegment?.normalizedText ?? '', segment.text, isCaseSensitive);
    return segment.keys.map(({ type, name }, index) => {
      const namesake = ofRoute.find((capture) => capture.name === name && capture.type === type);
      return { type, name, raw: (namesake ?? ((isAligned ? ofRoute : own)[index] as Capture)).raw };
    });
  }

  for (const { segments } of variants) {
    const matches = segments.map(matchAt);
    if (matches.every((captures) => captures !== undefined)) return matches.flat();
  }
  return undefined;
}

/** Whether two lists of captures decode to the same parameters. */
export function areSameParams(a: readonly Capture[], b: readonly Capture[]): boolean {
  const isSame = (one: Capture, other: Capture): boolean =>
    one.name === other.name && normalizeEscapes(one.raw) === normalizeEscapes(other.raw);
  return a.length === b.length && a.every((capture, index) => isSame(capture, b[index] as Capture));
}

function distinct(first: Capture[] | undefined, second: Capture[] | undefined): Capture[][] {
  if (first && second && areSameParams(first, second)) return [first];
  return [first, second].filter((captures) => captures !== undefined);
}

/** False only if no path of the route can begin with the guard's variant. */
function mayCover(variant: PathVariant, routeSegments: readonly Segment[]): boolean {
  return variant.segments.every((segment, at) => {
    const routeSegment = routeSegments[at];
    if (!routeSegment) return routeSegments.at(-1)?.kind === 'wildcard';
    return segment.kind !== 'literal' || routeSegment.kind !== 'literal' || isSameSegment(segment, routeSegment, false);
  });
}

function matchesInOneWay({ normalized, variants }: GuardPattern): boolean {
  const isPlain = ({ kind }: Segment): boolean => kind === 'literal' || kind === 'param';
  return !normalized.includes(' {') && variants.every(({ segments }) => segments.every(isPlain));
}

function isSameSegment(a: Segment, b: Segment | undefined, isCaseSensitive: boolean): boolean {
  const other = b?.normalizedText;
  return other?.length === a.normalizedText.length && startsWith(other, a.normalizedText, isCaseSensitive);
}

function startsWith(text: string, start: string, isCaseSensitive: boolean): boolean {
  return isCaseSensitive ? text.startsWith(start) : text.toLowerCase().startsWith(start.toLowerCase());
}
