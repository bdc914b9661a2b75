import { preference } from '@restwell/internal/media-types';
import { appendVary } from '@restwell/internal/response';
import type { Request, Response } from 'express';
import { compareRanks } from '../paths/pattern.ts';
import { hasSameCase } from '../paths/segment.ts';
import type { Target } from '../paths/target.ts';
import { describe } from './conditions.ts';
import { fitOf, REFUSED } from './consumes.ts';
import type { Route } from './route.ts';
import { type Endpoint, typeKey } from './route-table.ts';

/** The first reason, in the order in which they are reported, why a route cannot take a request. */
export function obstacleTo(route: Route, req: Request): 'method' | 'consumes' | 'produces' | 'when' | undefined {
  if (!takesMethod(route, req.method)) return 'method';
  if (route.isUnconditional) return undefined;
  if (fitOf(route.consumes, req) === REFUSED) return 'consumes';
  if (route.chooser?.(req.headers.accept).length === 0) return 'produces';
  for (const condition of route.conditions) if (!condition.holds(req)) return 'when';
  return undefined;
}

/** The type among a route's `produces` that the client prefers. */
export function typeFor(route: Route, req: Request): string | undefined {
  return route.chooser && route.produces[route.chooser(req.headers.accept)[0] ?? 0];
}

/** The best of the endpoints that can take the request. The headers that had a say go into `Vary`. */
export function choose(
  endpoints: readonly Endpoint[],
  target: Target,
  req: Request,
  res: Response,
): Endpoint | undefined {
  let chosen: Endpoint | undefined;
  let rivals: Endpoint[] | undefined;
  for (const endpoint of endpoints) {
    if (obstacleTo(endpoint.route, req) !== undefined) continue;
    if (chosen === undefined) chosen = endpoint;
    else if (rivals === undefined) rivals = [chosen, endpoint];
    else rivals.push(endpoint);
  }
  if (rivals) chosen = bestOf(rivals, target, req);

  for (const { route, form } of endpoints) {
    if (route.vary === '' || !takesMethod(route, req.method) || res.headersSent) continue;
    if (!chosen || compareRanks(form, chosen.form) >= 0) appendVary(res, route.vary);
  }
  return chosen;
}

function takesMethod(route: Route, method: string): boolean {
  return route.method === method || route.method === 'ALL' || (method === 'HEAD' && route.method === 'GET');
}

function bestOf(rivals: Endpoint[], target: Target, req: Request): Endpoint | undefined {
  const best = rivals.reduce((a, b) => (compareRanks(a.form, b.form) >= 0 ? a : b));
  let left = rivals.filter(({ form }) => compareRanks(form, best.form) === 0);
  if (left.length === 1) return best;

  left = withinPattern(left, ({ form }) => form.endsInSlash === target.endsInSlash);
  left = withinPattern(left, ({ form }) => hasSameCase(form.segments, target.segments));
  if (left.some(({ route }) => route.method === 'HEAD')) left = left.filter(({ route }) => route.method !== 'GET');
  left = highest(left, (route) => route.conditions.length);
  left = highest(left, (route) => fitOf(route.consumes, req));
  // A route without `produces` is as welcome as `*/*`.
  left = highest(left, (route) => preference(req.headers.accept, typeFor(route, req) ?? '*/*'));
  if (left.length === 1) return left[0];

  const first = left.reduce((a, b) => (a.route.position < b.route.position ? a : b));
  left = left.filter(({ route }) => typeFor(route, req) === typeFor(first.route, req));
  left = highest(left, (route) => Number(route.method !== 'ALL'));
  left = highest(left, (route) => route.conditions.filter(({ needsValue }) => needsValue).length);
  // Any rule would do for the rest, as long as it is not the order of declaration.
  return left.reduce((a, b) => (signatureOf(a) < signatureOf(b) ? a : b));
}

/** Drops an endpoint that fails the test where another spelling of its pattern passes. */
function withinPattern(endpoints: Endpoint[], isAsSent: (endpoint: Endpoint) => boolean): Endpoint[] {
  const asSent = endpoints.filter(isAsSent);
  if (asSent.length === endpoints.length) return endpoints;
  return endpoints.filter(
    (each) => asSent.includes(each) || !asSent.some(({ form }) => form.shape === each.form.shape),
  );
}

function highest(endpoints: Endpoint[], scoreOf: (route: Route) => number): Endpoint[] {
  if (endpoints.length === 1) return endpoints;
  const scores = endpoints.map(({ route }) => scoreOf(route));
  const top = scores.reduce((a, b) => Math.max(a, b));
  return endpoints.filter((_endpoint, index) => scores[index] === top);
}

function signatureOf({ route, form }: Endpoint): string {
  return [form.shape, describe(route.conditions), route.consumes.map(typeKey), form.spelling].join('\n');
}
