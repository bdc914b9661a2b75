// Compiles a route's declaration into all that can be worked out before a request comes.
import { createNegotiator } from '@restwell/internal/media-types/accept';
import { type MediaType, parseMediaType } from '@restwell/internal/media-types/media-type';
import type { ChainLink, RouteDeclaration } from '../declaring/declarations.ts';
import type { RouteInfo } from '../declaring/route-options.ts';
import { inheritRouteOptions, type Mapping } from '../declaring/route-options.ts';
import { declarationError } from '../errors.ts';
import { bodyValidator } from '../input/body.ts';
import { parameterValidator } from '../input/parameters.ts';
import { type PathVariant, paramNames, prefixVariants } from '../paths/pattern.ts';
import type { ParamScope } from '../paths/segment.ts';
import { trackHandler } from '../responses/auto-respond.ts';
import { createResponder } from '../responses/respond.ts';
import { builtInStep, handlerStep, type Step, toSteps } from '../step.ts';
import { type Condition, compileConditions } from './conditions.ts';
import { authorizeHandler, loaderHandler } from './loaders.ts';

/** Returns the indexes of the types that an `Accept` header allows, the preferred one first. */
export type Negotiator = (accept: string | undefined) => readonly number[];

export interface Route extends RouteInfo {
  /** Its place in the order of declaration. */
  readonly position: number;
  /** The value of `req.route`, in Express's shape. */
  readonly expressRoute: { readonly path: string; readonly methods: Readonly<Record<string, true>> };
  readonly consumes: readonly MediaType[];
  readonly produces: readonly string[];
  readonly negotiator: Negotiator | undefined;
  readonly conditions: readonly Condition[];
  /** The request headers that take part in choosing it, for `Vary`. */
  readonly vary: string;
  /** Whether it handles every request that has its path and method. */
  readonly isUnconditional: boolean;
  /** The user's handlers, as they were declared. */
  readonly handlers: readonly Step['handler'][];
  /** Everything that runs for the route, in order. */
  readonly steps: readonly Step[];
  /** How many of the steps must succeed before the request is authenticated and authorized. */
  readonly accessSteps: number;
}

/** A route with one variant of its pattern. */
export interface Endpoint {
  readonly route: Route;
  readonly variant: PathVariant;
}

/** `negotiators` lets the routes that have the same `produces` share one cache of `Accept` headers. */
export function compileRoute(
  { method, path, chain, handlers, autoRespond = false }: RouteDeclaration,
  position: number,
  negotiators: Map<string, Negotiator>,
): Route {
  const mapping = chain.reduce<Mapping>((outer, link) => inheritRouteOptions(outer, link.mapping ?? {}), {});
  const info = { method, path, mapping };
  const declared = toSteps(handlers, `${method} ${path}`);
  const { steps: inputSteps, accessSteps } = compileInputSteps(info, chain);
  const produces = [mapping.produces ?? []].flat();
  const offers = produces.join();
  if (offers !== '' && !negotiators.has(offers)) negotiators.set(offers, createNegotiator(produces));
  return {
    method,
    path,
    mapping,
    position,
    expressRoute: { path, methods: { [method === 'ALL' ? '_all' : method.toLowerCase()]: true } },
    consumes: [mapping.consumes ?? []].flat().map((type) => parseMediaType(type) as MediaType),
    produces,
    negotiator: negotiators.get(offers),
    conditions: compileConditions(mapping.when),
    vary: [...(offers === '' ? [] : ['Accept']), ...Object.keys(mapping.when?.headers ?? {})].join(', '),
    isUnconditional: !(mapping.consumes ?? mapping.produces ?? mapping.when),
    handlers: declared.map(({ handler }) => handler),
    steps: [...inputSteps, ...compileHandlerSteps(info, declared, autoRespond)],
    accessSteps,
  };
}

/**
 * The loaders, with the validation of path parameters, query and headers between them. A loader runs after the
 * validation of all that was declared before it, so that it can use the results.
 */
function compileInputSteps(route: RouteInfo, chain: readonly ChainLink[]): { steps: Step[]; accessSteps: number } {
  const queryNames = Object.keys(route.mapping.query ?? {});
  const steps: Step[] = [];
  let accessSteps = 0;
  let pending: Mapping = {};

  function validatePending(scope?: ParamScope): void {
    const validator = parameterValidator(pending, queryNames);
    if (validator) steps.push(builtInStep(validator, scope));
    pending = {};
  }

  for (const { path, mapping, loader } of chain) {
    if (mapping) pending = inheritRouteOptions(pending, mapping);
    if (!loader) continue;
    const names = paramNames(path);
    const seesAllParams = names.length === paramNames(route.path).length;
    const scope = seesAllParams ? undefined : { names, depth: prefixVariants(path)[0]?.segments.length ?? 0 };
    validatePending(scope);
    steps.push(builtInStep(loader.authorizes ? authorizeHandler(loader) : loaderHandler(loader, names), scope));
    if (loader.authorizes || (loader.security && !loader.optional)) accessSteps = steps.length;
  }
  validatePending();
  return { steps, accessSteps };
}

/** The user's handlers. The body is validated just before the last one, so that a body parser can come earlier. */
function compileHandlerSteps(route: RouteInfo, declared: readonly Step[], autoRespond: boolean): Step[] {
  const lastIndex = declared.findLastIndex(({ isErrorHandler }) => !isErrorHandler);
  const last = declared[lastIndex]?.handler;
  if (!last) {
    throw declarationError(
      `${route.method} ${route.path} has only error handlers; add one with fewer than four parameters`,
    );
  }
  const { body } = route.mapping;
  return [
    ...declared.slice(0, lastIndex),
    ...(body ? [builtInStep(bodyValidator(body))] : []),
    handlerStep(trackHandler(last, autoRespond), createResponder(route, last.length, autoRespond)),
    ...declared.slice(lastIndex + 1),
  ];
}
