// Chooses one route among those whose pattern matches the request's path.
import { preference } from '@restwell/internal/media-types';
import { appendVary } from '@restwell/internal/response';
import type { Request, Response } from 'express';
import type { RequestPath } from '../paths/match.ts';
import { compareSpecificity } from '../paths/pattern.ts';
import { hasSameCase } from '../paths/segment.ts';
import { describeConditions, mediaTypeKey, scoreConsumes, UNSUPPORTED_TYPE } from './conditions.ts';
import type { Endpoint, Route } from './route.ts';

export type Mismatch = 'method' | 'consumes' | 'produces' | 'when';

/** Returns the best endpoint that can handle the request, and adds the headers that took part to `Vary`. */
export function chooseRoute(
  endpoints: readonly Endpoint[],
  path: RequestPath,
  req: Request,
  res: Response,
): Endpoint | undefined {
  let chosen: Endpoint | undefined;
  // Most requests have a single candidate, and need no list.
  let candidates: Endpoint[] | undefined;
  for (const endpoint of endpoints) {
    if (findMismatch(endpoint.route, req) !== undefined) continue;
    if (chosen === undefined) chosen = endpoint;
    else if (candidates === undefined) candidates = [chosen, endpoint];
    else candidates.push(endpoint);
  }
  if (candidates) chosen = chooseBest(candidates, path, req);

  for (const { route, variant } of endpoints) {
    if (route.vary === '' || !handlesMethod(route, req.method) || res.headersSent) continue;
    if (!chosen || compareSpecificity(variant, chosen.variant) >= 0) appendVary(res, route.vary);
  }
  return chosen;
}

/** The first reason why a route cannot handle a request, or `undefined` if it can. */
export function findMismatch(route: Route, req: Request): Mismatch | undefined {
  if (!handlesMethod(route, req.method)) return 'method';
  if (route.isUnconditional) return undefined;
  if (scoreConsumes(route.consumes, req) === UNSUPPORTED_TYPE) return 'consumes';
  if (route.negotiator?.(req.headers.accept).length === 0) return 'produces';
  for (const condition of route.conditions) if (!condition.holds(req)) return 'when';
  return undefined;
}

/** The type among a route's `produces` that the client prefers. */
export function negotiateType(route: Route, req: Request): string | undefined {
  return route.negotiator && route.produces[route.negotiator(req.headers.accept)[0] ?? 0];
}

function handlesMethod(route: Route, method: string): boolean {
  return route.method === method || route.method === 'ALL' || (method === 'HEAD' && route.method === 'GET');
}

/** Applies one rule after another, and each keeps only the candidates that are best by it. */
function chooseBest(candidates: Endpoint[], path: RequestPath, req: Request): Endpoint | undefined {
  const mostSpecific = candidates.reduce((a, b) => (compareSpecificity(a.variant, b.variant) >= 0 ? a : b));
  let left = candidates.filter(({ variant }) => compareSpecificity(variant, mostSpecific.variant) === 0);
  if (left.length === 1) return mostSpecific;

  left = preferSpelling(left, ({ variant }) => variant.endsInSlash === path.endsInSlash);
  left = preferSpelling(left, ({ variant }) => hasSameCase(variant.segments, path.segments));
  if (left.some(({ route }) => route.method === 'HEAD')) left = left.filter(({ route }) => route.method !== 'GET');
  left = keepHighest(left, (route) => route.conditions.length);
  left = keepHighest(left, (route) => scoreConsumes(route.consumes, req));
  left = keepHighest(left, (route) => preference(req.headers.accept, negotiateType(route, req) ?? '*/*'));
  if (left.length === 1) return left[0];

  // Where `Accept` prefers no type, the type of the first declared route wins.
  const first = left.reduce((a, b) => (a.route.position < b.route.position ? a : b));
  left = left.filter(({ route }) => negotiateType(route, req) === negotiateType(first.route, req));
  left = keepHighest(left, (route) => Number(route.method !== 'ALL'));
  left = keepHighest(left, (route) => route.conditions.filter(({ needsValue }) => needsValue).length);
  // Any rule would do for the remaining ties, as long as it does not depend on the order of declaration.
  return left.reduce((a, b) => (sortKey(a) < sortKey(b) ? a : b));
}

/** Where one pattern is declared in two spellings, such as `/a` and `/a/`, keeps the spelling that was sent. */
function preferSpelling(endpoints: Endpoint[], isAsSent: (endpoint: Endpoint) => boolean): Endpoint[] {
  const asSent = endpoints.filter(isAsSent);
  if (asSent.length === endpoints.length) return endpoints;
  return endpoints.filter(
    (each) => asSent.includes(each) || !asSent.some(({ variant }) => variant.shape === each.variant.shape),
  );
}

function keepHighest(endpoints: Endpoint[], score: (route: Route) => number): Endpoint[] {
  if (endpoints.length === 1) return endpoints;
  const scores = endpoints.map(({ route }) => score(route));
  const highest = scores.reduce((a, b) => Math.max(a, b));
  return endpoints.filter((_endpoint, index) => scores[index] === highest);
}

function sortKey({ route, variant }: Endpoint): string {
  const { conditions, consumes } = route;
  return [variant.shape, describeConditions(conditions), consumes.map(mediaTypeKey), variant.spelling].join('\n');
}
