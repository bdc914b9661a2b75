import { createNegotiator, type MediaType, parseMediaType } from '@restwell/internal/media-types';
import type { RouteDeclaration } from '../declaring/declarations.ts';
import type { RouteInfo } from '../declaring/route-info.ts';
import type { Mapping } from '../declaring/route-options.ts';
import { inheritRouteOptions } from '../declaring/route-options.ts';
import { type Step, stepsOf } from '../step.ts';
import { stepsFor } from './chain.ts';
import { type Condition, conditionsOf } from './conditions.ts';

/** The indexes of the types that an `Accept` header allows, the preferred first. */
export type Chooser = (accept: string | undefined) => readonly number[];

/** A route, with all that can be worked out before a request comes. */
export interface Route extends RouteInfo {
  /** Its place in the order of declaration. */
  readonly position: number;
  /** What `req.route` shows, in Express's shape. */
  readonly shown: { readonly path: string; readonly methods: Readonly<Record<string, true>> };
  readonly consumes: readonly MediaType[];
  readonly produces: readonly string[];
  readonly chooser: Chooser | undefined;
  readonly conditions: readonly Condition[];
  /** The request headers by which it is chosen, for `Vary`. */
  readonly vary: string;
  /** Whether it takes every request that has its path and method. */
  readonly isUnconditional: boolean;
  /** As they were declared. */
  readonly handlers: readonly Step['handle'][];
  readonly steps: readonly Step[];
}

/** `choosers` lets routes with the same `produces` share one cache. */
export function compileRoute(
  { method, path, chain, handlers, autoRespond = false }: RouteDeclaration,
  position: number,
  choosers: Map<string, Chooser>,
): Route {
  const mapping = chain.reduce<Mapping>((outer, link) => inheritRouteOptions(outer, link.mapping ?? {}), {});
  const own = stepsOf(handlers, `${method} ${path}`);
  const produces = [mapping.produces ?? []].flat();
  const offers = produces.join();
  if (offers !== '' && !choosers.has(offers)) choosers.set(offers, createNegotiator(produces));
  return {
    method,
    path,
    mapping,
    position,
    shown: { path, methods: { [method === 'ALL' ? '_all' : method.toLowerCase()]: true } },
    consumes: [mapping.consumes ?? []].flat().map((type) => parseMediaType(type) as MediaType),
    produces,
    chooser: choosers.get(offers),
    conditions: conditionsOf(mapping.when),
    vary: [...(offers === '' ? [] : ['Accept']), ...Object.keys(mapping.when?.headers ?? {})].join(', '),
    isUnconditional: !(mapping.consumes ?? mapping.produces ?? mapping.when),
    handlers: own.map(({ handle }) => handle),
    steps: stepsFor({ method, path, mapping }, chain, own, autoRespond),
  };
}
