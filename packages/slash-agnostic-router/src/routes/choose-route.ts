// Chooses one route among those whose pattern matches the request's path, or responds where none can handle it.

import { preference } from '@restwell/internal/media-types/accept';
import { appendVary } from '@restwell/internal/response';
import { getQueryString } from '@restwell/internal/text-formats/urlencoded';
import type { Request, Response } from 'express';
import { methodNotAllowed, notAcceptable, unmetConditions, unsupportedMediaType } from '../errors.ts';
import type { RequestPath } from '../paths/match.ts';
import { compareSpecificity } from '../paths/pattern.ts';
import { hasSameCase } from '../paths/segment.ts';
import { describeConditions, mediaTypeKey, scoreConsumes, UNSUPPORTED_TYPE } from './conditions.ts';
import type { Endpoint, Route } from './route.ts';

/** The usual methods, in the order in which `Allow` lists them. */
export const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'] as const;

type Mismatch = 'method' | 'consumes' | 'produces' | 'when';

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
function findMismatch(route: Route, req: Request): Mismatch | undefined {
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

/**
 * The error for a request that none of the endpoints can handle. It describes the routes that came closest.
 * With `fallthrough` there is no error in the place of a 405.
 */
export function noRouteError(endpoints: readonly Endpoint[], req: Request, fallthrough: boolean): Error | undefined {
  const routes = endpoints.map(({ route }) => route);
  const collect = (mismatch: Mismatch, wanted: (route: Route) => string | readonly string[]): string[] => [
    ...new Set(routes.filter((route) => findMismatch(route, req) === mismatch).flatMap(wanted)),
  ];
  const conditions = collect('when', (route) => describeConditions(route.conditions));
  if (conditions.length > 0) return unmetConditions(conditions);
  const produced = collect('produces', (route) => route.produces);
  if (produced.length > 0) return notAcceptable(produced);
  const consumed = collect('consumes', (route) => route.mapping.consumes ?? []);
  if (consumed.length > 0) return unsupportedMediaType(consumed);
  return fallthrough ? undefined : methodNotAllowed(req.method, allowHeader(endpoints));
}

export function respondToOptions(endpoints: readonly Endpoint[], res: Response): void {
  res.status(204).setHeader('Allow', allowHeader(endpoints));
  res.end();
}

/** Responds with 308 to the same URL, with its trailing slash added or removed. */
export function redirectTrailingSlash(path: RequestPath, req: Request, res: Response): void {
  const target = req.baseUrl + (path.endsInSlash ? path.text.slice(0, -1) : `${path.text}/`);
  // A browser reads a leading `//` or `/\` as the start of another host.
  const local = target.replaceAll('\\', '%5C').replace(/^\/\//, '/.//');
  res.status(308).location(local + getQueryString(req.url));
  res.end();
}

function allowHeader(endpoints: readonly Endpoint[]): string {
  const declared = new Set(endpoints.map(({ route }) => route.method)).add('OPTIONS');
  if (declared.has('GET')) declared.add('HEAD');
  const usual: string[] = METHODS.filter((method) => declared.has(method) || declared.has('ALL'));
  const others = [...declared].filter((method) => method !== 'ALL' && !usual.includes(method));
  return [...usual, ...others.sort()].join(', ');
}
