import { getQueryString } from '@restwell/internal/text-formats';
import type { Request, Response } from 'express';
import { methodNotAllowed, notAcceptable, unmetConditions, unsupportedType } from '../errors.ts';
import type { Target } from '../paths/target.ts';
import { obstacleTo } from './choice.ts';
import { describe } from './conditions.ts';
import type { Route } from './route.ts';
import type { Endpoint } from './route-table.ts';

/** The usual methods, in the order of `Allow`. */
export const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'] as const;

/** Why no route at a known path takes a request, by those that came closest. `fallthrough` drops the 405. */
export function refusalOf(endpoints: readonly Endpoint[], req: Request, fallthrough: boolean): Error | undefined {
  const routes = endpoints.map(({ route }) => route);
  const wanted = (obstacle: string, what: (route: Route) => string | readonly string[]): string[] => [
    ...new Set(routes.filter((route) => obstacleTo(route, req) === obstacle).flatMap(what)),
  ];
  const conditions = wanted('when', (route) => describe(route.conditions));
  if (conditions.length > 0) return unmetConditions(conditions);
  const offers = wanted('produces', (route) => route.produces);
  if (offers.length > 0) return notAcceptable(offers);
  const accepted = wanted('consumes', (route) => route.mapping.consumes ?? []);
  if (accepted.length > 0) return unsupportedType(accepted);
  return fallthrough ? undefined : methodNotAllowed(req.method, allowOf(endpoints));
}

export function answerOptions(endpoints: readonly Endpoint[], res: Response): void {
  res.status(204).setHeader('Allow', allowOf(endpoints));
  res.end();
}

/** Answers 308 to the same address with its trailing slash added or taken off. */
export function redirectToOtherSpelling(target: Target, req: Request, res: Response): void {
  const path = req.baseUrl + (target.endsInSlash ? target.path.slice(0, -1) : `${target.path}/`);
  // A browser reads a leading `//` or `/\` as the start of another host.
  const local = path.replaceAll('\\', '%5C').replace(/^\/\//, '/.//');
  res.status(308).location(local + getQueryString(req.url));
  res.end();
}

function allowOf(endpoints: readonly Endpoint[]): string {
  const declared = new Set(endpoints.map(({ route }) => route.method)).add('OPTIONS');
  if (declared.has('GET')) declared.add('HEAD');
  const usual: string[] = METHODS.filter((method) => declared.has(method) || declared.has('ALL'));
  const others = [...declared].filter((method) => method !== 'ALL' && !usual.includes(method));
  return [...usual, ...others.sort()].join(', ');
}
