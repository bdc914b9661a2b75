// Runs the handlers for one request. The request goes through these stages:
//
// 1. guards: the `use` handlers above the chosen route, outermost first.
// 2. route:  the route's validators, loaders and handlers. If the route passes the request on with `next`, the next
//            best route is chosen, and stage 1 is repeated for the guards that have not yet seen its parameters.
// 3. errors: only after an error that the route has not handled. The guards' error handlers run, innermost first.
// 4. done:   the request has left the router, for the app's next middleware.
//
// Each guard and each route is a list of steps. `#advance` runs the next step of the current list, and the `#enter…`
// methods move on to the next list.
import { traceRoute } from '@restwell/internal/hosts/tracing';
import { isThenable } from '@restwell/internal/values';
import type { NextFunction, Request, Response } from 'express';
import { type GuardCall, type GuardTable, inErrorOrder, isSameCall } from './guards/guard-table.ts';
import { type InputRequest, NO_INPUT } from './input/input.ts';
import type { RequestPath } from './paths/match.ts';
import { addParams, type ParamScope, type Params, readParams } from './paths/segment.ts';
import { chooseRoute, negotiateType, noRouteError, respondToOptions } from './routes/choose-route.ts';
import type { Endpoint } from './routes/route.ts';
import type { BuiltInHandler, ErrorHandler, Handler, LoaderCache, Step } from './step.ts';

/** What a dispatch needs to know of its router. */
export interface RouterContext {
  readonly guards: GuardTable;
  readonly fallthrough: boolean;
}

const NONE: readonly never[] = [];
/** After this many calls of `next`, the next step runs on a new stack, as in Express. */
const MAX_SYNCHRONOUS_CALLS = 100;

export class Dispatch implements LoaderCache {
  loaded: LoaderCache['loaded'];
  readonly #router: RouterContext;
  readonly #path: RequestPath;
  readonly #req: Request;
  readonly #res: Response;
  readonly #exit: NextFunction;

  // What the router changes on the request and the response, and restores when the request leaves.
  readonly #outerNext: NextFunction | undefined;
  readonly #outerParams: Request['params'];
  readonly #outerMediaType: string | undefined;

  #stage: 'guards' | 'route' | 'errors' | 'done' = 'guards';
  /** The endpoints at this path that have not passed the request on, and the one among them that is chosen. */
  #endpoints: readonly Endpoint[] = NONE;
  #endpoint: Endpoint | undefined;
  /** Whether a route for the request's own method has run, and not only routes for all methods. */
  #hasMatchedMethod = false;

  #guards: readonly GuardCall[] = NONE;
  #guardIndex = 0;
  /** The guards that have let the request through to earlier routes. */
  #passedGuards: readonly GuardCall[] = NONE;

  #steps: readonly Step[] = NONE;
  #stepIndex = 0;
  #scope: ParamScope | undefined;
  /** Counts the calls of `next`, which shows whether a handler has made one. */
  #nextCalls = 0;

  constructor(router: RouterContext, path: RequestPath, req: Request, res: Response, exit: NextFunction) {
    this.#router = router;
    this.#path = path;
    this.#req = req;
    this.#res = res;
    this.#exit = exit;
    this.#outerNext = req.next;
    this.#outerParams = req.params;
    this.#outerMediaType = res.mediaType;
    // `res.render`, `res.sendFile` and `res.negotiate` report their errors to `req.next`.
    req.next = this.#next;
  }

  /** Starts with the guards of `chosen`. The other endpoints are tried if it passes the request on. */
  start(chosen: Endpoint, endpoints: readonly Endpoint[]): void {
    this.#endpoints = endpoints;
    this.#select(chosen);
    this.#advance(undefined);
  }

  /** Starts with the error handlers, for a request that no route can handle. */
  startWithError(error: Error): void {
    this.#guards = this.#router.guards.forUnroutedPath(this.#path);
    this.#advance(error);
  }

  /** The `next` that every handler gets. `signal` is an error, `'route'`, `'router'` or nothing. */
  readonly #next = (signal?: unknown): void => {
    if (++this.#nextCalls % MAX_SYNCHRONOUS_CALLS === 0) setImmediate(this.#next, signal);
    else this.#advance(signal);
  };

  #advance(signal: unknown): void {
    let error = signal && signal !== 'route' && signal !== 'router' ? signal : undefined;
    if (this.#stage === 'done') {
      // A handler may still fail after it has called `next`.
      if (error) this.#exit(error);
      return;
    }
    if (signal === 'route' && this.#stage === 'route') this.#steps = NONE;

    while (signal !== 'router') {
      const step = error ? this.#takeErrorHandler() : this.#takeHandler();
      if (step) {
        this.#run(step, error);
        return;
      }
      try {
        if (error ? this.#enterErrorHandlers() : this.#enterGuardOrRoute()) continue;
        if (!error && this.#handleUnmatchedMethod()) return;
        break;
      } catch (thrown) {
        error ??= thrown as Error;
      }
    }
    this.#leave(error);
  }

  #takeHandler(): Step | undefined {
    while (this.#stepIndex < this.#steps.length) {
      const step = this.#steps[this.#stepIndex++] as Step;
      if (!step.isErrorHandler) return step;
    }
    return undefined;
  }

  #takeErrorHandler(): Step | undefined {
    const accessSteps = this.#stage === 'route' ? (this.#endpoint?.route.accessSteps ?? 0) : 0;
    if (accessSteps > 0 && this.#stepIndex <= accessSteps && this.#steps === this.#endpoint?.route.steps) {
      // Access has not been granted, so an error handler that calls `next()` must not resume the route.
      this.#setSteps(this.#steps.filter(({ isErrorHandler }) => isErrorHandler));
    }
    while (this.#stepIndex < this.#steps.length) {
      const step = this.#steps[this.#stepIndex++] as Step;
      if (step.isErrorHandler) return step;
    }
    return undefined;
  }

  /** Makes an endpoint the current one. Its guards run next, and already see `req.route` and `res.mediaType`. */
  #select(endpoint: Endpoint): void {
    this.#stage = 'guards';
    this.#endpoint = endpoint;
    this.#guards = this.#router.guards.forEndpoint(endpoint, this.#path);
    this.#guardIndex = 0;
    this.#req.route = endpoint.route.expressRoute;
    traceRoute(this.#req, endpoint.route.path);
    this.#setMediaType(negotiateType(endpoint.route, this.#req) ?? this.#outerMediaType);
  }

  /** Stages 1 and 2. Returns false when no guard and no route is left. */
  #enterGuardOrRoute(): boolean {
    if (this.#stage === 'errors' || (this.#stage === 'route' && !this.#selectNextRoute())) return false;
    while (this.#guardIndex < this.#guards.length) {
      const call = this.#guards[this.#guardIndex++] as GuardCall;
      if (this.#passedGuards !== NONE && this.#passedGuards.some((passed) => isSameCall(passed, call))) continue;
      this.#enterGuard(call.guard.steps, call);
      return true;
    }
    const { route } = this.#endpoint as Endpoint;
    this.#stage = 'route';
    this.#hasMatchedMethod ||= route.method !== 'ALL';
    (this.#req as InputRequest).input = NO_INPUT;
    // The steps are set first, so that the route's error handlers get the 400 of a parameter that cannot be decoded.
    this.#setSteps(route.steps);
    this.#setRouteParams(undefined);
    return true;
  }

  #selectNextRoute(): boolean {
    const finished = this.#endpoint?.route;
    this.#endpoints = this.#endpoints.filter(({ route }) => route !== finished);
    const endpoint = chooseRoute(this.#endpoints, this.#path, this.#req, this.#res);
    if (!endpoint) return false;
    this.#passedGuards = [...this.#passedGuards, ...this.#guards];
    this.#select(endpoint);
    return true;
  }

  /** Stage 3. Returns false when no guard is left. */
  #enterErrorHandlers(): boolean {
    if (this.#stage !== 'errors') {
      this.#stage = 'errors';
      this.#guards = inErrorOrder(this.#guards);
      this.#guardIndex = 0;
    }
    const call = this.#guards[this.#guardIndex++];
    if (call) this.#enterGuard(call.guard.errorSteps, call);
    return call !== undefined;
  }

  #enterGuard(steps: readonly Step[], { captures }: GuardCall): void {
    this.#setSteps(steps);
    this.#scope = undefined;
    if (steps.length > 0) this.#req.params = addParams({ ...this.#outerParams }, captures) as Request['params'];
  }

  /**
   * An `all` route that passes a request on must not hide that no route has its method. This responds to OPTIONS and
   * returns true, or throws the 405 or the like, as the router would have done without that route.
   */
  #handleUnmatchedMethod(): boolean {
    if (this.#stage !== 'route' || this.#hasMatchedMethod) return false;
    if (this.#endpoints.length === 0 || this.#res.headersSent) return false;
    if (this.#req.method === 'OPTIONS') {
      respondToOptions(this.#endpoints, this.#res);
      return true;
    }
    const error = noRouteError(this.#endpoints, this.#req, this.#router.fallthrough);
    if (error) throw error;
    return false;
  }

  /** Stage 4. */
  #leave(error: unknown): void {
    this.#stage = 'done';
    this.#req.next = this.#outerNext;
    this.#req.params = this.#outerParams;
    this.#setMediaType(this.#outerMediaType);
    this.#exit(error);
  }

  #run(step: Step, error: unknown): void {
    const { handler } = step;
    const nextCalls = this.#nextCalls;
    try {
      if (step.scope !== this.#scope) this.#setRouteParams(step.scope);
      let result: unknown;
      if (step.isErrorHandler) result = (handler as ErrorHandler)(error, this.#req, this.#res, this.#next);
      else if (step.respond) result = (handler as Handler)(this.#req, this.#res, this.#next);
      else result = (handler as BuiltInHandler)(this.#req, this.#res, this.#next, this);
      if (isThenable(result)) this.#respondWhenResolved(step, result, nextCalls);
      else this.#respond(step, result, nextCalls);
    } catch (thrown) {
      this.#fail(thrown);
    }
  }

  async #respondWhenResolved(step: Step, result: PromiseLike<unknown>, nextCalls: number): Promise<void> {
    try {
      this.#respond(step, await result, nextCalls);
    } catch (thrown) {
      this.#fail(thrown);
    }
  }

  /** A handler's result counts only if the handler has neither called `next` nor responded. */
  #respond(step: Step, result: unknown, nextCalls: number): void {
    if (nextCalls === this.#nextCalls && !this.#res.headersSent) step.respond?.(result, this.#res, this.#next);
  }

  #fail(thrown: unknown): void {
    this.#next(thrown || new Error(`A handler failed with ${String(thrown)} in the place of an error.`));
  }

  #setSteps(steps: readonly Step[]): void {
    this.#steps = steps;
    this.#stepIndex = 0;
  }

  /** Sets `req.params` to the route's parameters, or to those among them that a loader's resource has. */
  #setRouteParams(scope: ParamScope | undefined): void {
    const { segments } = (this.#endpoint as Endpoint).variant;
    const { segments: sent, isCaseSensitive } = this.#path;
    const params: Params = { ...this.#outerParams };
    this.#scope = scope;
    readParams(params, segments, sent, isCaseSensitive, scope);
    this.#req.params = params as Request['params'];
  }

  #setMediaType(type: string | undefined): void {
    // A response that never has a type is spared the new property.
    if (this.#res.mediaType !== type) this.#res.mediaType = type;
  }
}
