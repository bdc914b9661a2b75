import { chooserAmong, type MediaType, parseMediaType } from '@restwell/internal/media-types';
import { answererFor } from '../answers/answer.ts';
import type { RouteInfo } from '../declaring/route-info.ts';
import { misdeclared } from '../errors.ts';
import { bodyCheck, valuesCheck } from '../input/input.ts';
import { type Step, stepOf, stepsOf } from '../step.ts';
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
  readonly steps: readonly Step[];
}

/** `choosers` lets routes with the same `produces` share one cache. */
export function compileRoute(
  { method, path, mapping }: RouteInfo,
  handlers: readonly unknown[],
  position: number,
  choosers: Map<string, Chooser>,
): Route {
  const produces = [mapping.produces ?? []].flat();
  const offers = produces.join();
  if (offers !== '' && !choosers.has(offers)) choosers.set(offers, chooserAmong(produces));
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
    steps: withChecks(stepsOf(handlers, `${method} ${path}`), { method, path, mapping }),
  };
}

function withChecks(steps: Step[], info: RouteInfo): Step[] {
  const { mapping } = info;
  const subject = `${info.method} ${info.path}`;
  const lastAt = steps.findLastIndex(({ catchesErrors }) => !catchesErrors);
  const last = steps[lastAt];
  if (!last) throw misdeclared(`${subject} has only error handlers; add one with fewer than four parameters`);
  steps[lastAt] = stepOf(last.handle, answererFor(info, last.arity));
  if (mapping.body) steps.splice(lastAt, 0, stepOf(bodyCheck(mapping.body)));
  if (mapping.params ?? mapping.query ?? mapping.headers) steps.unshift(stepOf(valuesCheck(mapping)));
  return steps;
}
