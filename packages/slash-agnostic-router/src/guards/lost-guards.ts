// Under `express.Router`, `all('/admin/*rest', auth)` guards the routes that are declared after it. Here the more
// specific route wins, so that guard would never run. This file warns about it at start-up.
import type { RouteDeclaration } from '../declaring/declarations.ts';
import { warn } from '../errors.ts';
import { compareSpecificity, type PathVariant } from '../paths/pattern.ts';
import type { Segment } from '../paths/segment.ts';
import type { Route } from '../routes/route.ts';

interface DeclaredRoute {
  readonly route: Route;
  readonly variants: readonly PathVariant[];
  readonly notes: RouteDeclaration['notes'];
}

/** Returns a function to call with each new route. A lost guard is reported once, with the first route that skips it. */
export function createLostGuardDetector(): (declared: DeclaredRoute) => void {
  const likelyGuards: DeclaredRoute[] = [];

  return function detectLostGuards(declared) {
    for (const earlier of likelyGuards) {
      if (earlier.notes.isReported || !winsOver(declared, earlier)) continue;
      earlier.notes.isReported = true;
      warnOfLostGuard(earlier.route, declared.route);
    }
    if (looksLikeGuard(declared)) likelyGuards.push(declared);
  };
}

/** A route for all methods or with a wildcard, whose last handler may call `next`. */
function looksLikeGuard({ route, variants }: DeclaredRoute): boolean {
  const isWide = route.method === 'ALL' || variants.some(({ segments }) => segments.at(-1)?.kind === 'wildcard');
  const handler = route.handlers.findLast(({ length }) => length !== 4);
  if (!isWide || !handler) return false;
  // A wrapper that uses `...args` or `arguments` declares no parameters, but passes `next` on.
  return handler.length === 3 || /^[^(]*\([^(){}[\]]*\.\.\.|\barguments\b(?!\s*[:'"])/.test(String(handler));
}

/** Whether some request that both routes could handle goes to `later`. */
function winsOver(later: DeclaredRoute, earlier: DeclaredRoute): boolean {
  const [a, b] = [later.route, earlier.route];
  if (a.method !== b.method && a.method !== 'ALL' && b.method !== 'ALL') return false;
  const tieBreak = a.conditions.length - b.conditions.length || Number(b.method === 'ALL') - Number(a.method === 'ALL');
  return later.variants.some((variant) =>
    earlier.variants.some(
      (other) => (compareSpecificity(variant, other) || tieBreak) > 0 && mayOverlap(variant, other),
    ),
  );
}

/** Whether some path may match both variants. Two segments that both have parameters are assumed to overlap. */
function mayOverlap(a: PathVariant, b: PathVariant): boolean {
  for (let at = 0; at < a.segments.length || at < b.segments.length; at++) {
    const one = a.segments[at];
    const other = b.segments[at];
    if (!one || !other) return false;
    if (one.kind === 'wildcard') return mayMatch(one, b.segments.slice(at));
    if (other.kind === 'wildcard') return mayMatch(other, a.segments.slice(at));
    if (!mayMatch(one, [other]) || !mayMatch(other, [one])) return false;
  }
  return true;
}

function mayMatch(segment: Segment, others: readonly Segment[]): boolean {
  if (segment.kind === 'param' || others.some(({ kind }) => kind !== 'literal')) return true;
  const text = others.map((other) => other.text).join('/');
  return segment.kind === 'literal' ? segment.text.toLowerCase() === text.toLowerCase() : segment.anyCase.test(text);
}

function warnOfLostGuard(guard: Route, winner: Route): void {
  const prefix = guard.path.replace(/\{?\/\{?[^/{]*\*.*$/, '');
  const resource = prefix === '' || prefix === '/' ? 'router' : `router.resource('${prefix}')`;
  warn(
    `${guard.method} ${guard.path} does not run ahead of ${winner.method} ${winner.path}, as the most specific ` +
      `route wins. If it is a guard, write ${resource}.use(guard). If it is a fallback, declare it last.`,
    'RESTWELL_LOST_GUARD',
  );
}
