// What the router does by itself at a known path: the errors such as 405, OPTIONS, and the trailing-slash redirect.
import { getQueryString } from '@restwell/internal/text-formats';
import type { Request, Response } from 'express';
import { methodNotAllowed, notAcceptable, unmetConditions, unsupportedMediaType } from '../errors.ts';
import type { RequestPath } from '../paths/match.ts';
import { findMismatch, type Mismatch } from './choose-route.ts';
import { describeConditions } from './conditions.ts';
import type { Endpoint, Route } from './route.ts';

/** The usual methods, in the order in which `Allow` lists them. */
export const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'] as const;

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
