import type { Link } from '../declaring/declarations.ts';
import type { RouteInfo } from '../declaring/route-info.ts';
import type { Mapping } from '../declaring/route-options.ts';
import { inheritRouteOptions } from '../declaring/route-options.ts';
import { declarationError } from '../errors.ts';
import { bodyValidator } from '../input/body.ts';
import { parameterValidator } from '../input/parameters.ts';
import { formsOf, variablesOf } from '../paths/pattern.ts';
import { createResponder, trackHandler } from '../responses/respond.ts';
import { ownStep, type Step, stepOf, type View } from '../step.ts';
import { authorizing, loading } from './loaders.ts';

/**
 * All that runs for a route, in one list: each loader after the checks that were declared ahead of it, the other
 * checks, and the handlers with the body's check ahead of the last.
 */
export function stepsFor(
  route: RouteInfo,
  chain: readonly Link[],
  handlers: readonly Step[],
  autoRespond: boolean,
): Step[] {
  const lastAt = handlers.findLastIndex(({ catchesErrors }) => !catchesErrors);
  const last = handlers[lastAt];
  if (!last) {
    throw declarationError(
      `${route.method} ${route.path} has only error handlers; add one with fewer than four parameters`,
    );
  }
  const { body } = route.mapping;
  return [
    ...inputSteps(route, chain),
    ...handlers.slice(0, lastAt),
    ...(body ? [ownStep(bodyValidator(body))] : []),
    stepOf(trackHandler(last.handle, { autoRespond }), createResponder(route, last.handle.length, { autoRespond })),
    ...handlers.slice(lastAt + 1),
  ];
}

function inputSteps(route: RouteInfo, chain: readonly Link[]): Step[] {
  const queryNames = Object.keys(route.mapping.query ?? {});
  const steps: Step[] = [];
  let unchecked: Mapping = {};
  const check = (view?: View): void => {
    const handler = parameterValidator(unchecked, queryNames);
    if (handler) steps.push(ownStep(handler, view));
    unchecked = {};
  };

  for (const { path, mapping, loader } of chain) {
    if (mapping) unchecked = inheritRouteOptions(unchecked, mapping);
    if (!loader) continue;
    const names = variablesOf(path);
    const seesAll = names.length === variablesOf(route.path).length;
    const view = seesAll ? undefined : { depth: formsOf(path, true)[0]?.segments.length ?? 0, names };
    check(view);
    steps.push(ownStep(loader.authorizes ? authorizing(loader) : loading(loader, names), view));
  }
  check();
  return steps;
}
