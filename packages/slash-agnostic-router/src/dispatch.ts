import { traceRoute } from '@restwell/internal/hosts';
import { isThenable } from '@restwell/internal/options';
import type { NextFunction, Request, Response } from 'express';
import { type InputRequest, NO_INPUT } from './input/input.ts';
import type { Form } from './paths/pattern.ts';
import { readVariables } from './paths/segment.ts';
import type { Target } from './paths/target.ts';
import { choose, typeFor } from './routes/choice.ts';
import { type Guard, inErrorOrder } from './routes/guard-table.ts';
import { answerOptions, refusalOf } from './routes/no-route.ts';
import type { Endpoint } from './routes/route-table.ts';
import type { ErrorHandler, Handler, Loaded, OwnHandler, Passage, Step, View } from './step.ts';

const NONE: readonly never[] = [];
/** After this many handlers the stack is let go, as in Express. */
const MAX_SYNCHRONOUS = 100;

/**
 * One request's way through the handlers: the guards from the outside in, then the chosen route and, each time that one
 * passes the request on, the next best. An error goes back out through the guards' error handlers.
 */
export class Dispatch implements Passage {
  loaded: Loaded[] | undefined;
  readonly #req: Request;
  readonly #res: Response;
  readonly #target: Target;
  readonly #exit: NextFunction;
  readonly #outerNext: NextFunction | undefined;
  readonly #outerParams: Request['params'];
  readonly #outerType: string | undefined;
  #guards: readonly Guard[];
  #endpoints: readonly Endpoint[] = NONE;
  #endpoint: Endpoint | undefined;
  #stage: 'guards' | 'route' | 'errors' | 'left' = 'guards';
  #guardAt = 0;
  #steps: readonly Step[] = NONE;
  #stepAt = 0;
  #view: View | undefined;
  #fallthrough = false;
  /** A route for the request's own method has had it, and not only those for all methods. */
  #wasTaken = false;
  /** Counts the calls of `next`, which shows whether a handler has made one. */
  #turn = 0;

  constructor(req: Request, res: Response, exit: NextFunction, target: Target, guards: readonly Guard[]) {
    this.#req = req;
    this.#res = res;
    this.#target = target;
    this.#guards = guards;
    this.#exit = exit;
    this.#outerNext = req.next;
    this.#outerParams = req.params;
    this.#outerType = res.mediaType;
    // `res.render`, `res.sendFile` and `res.negotiate` report their errors to `req.next`.
    req.next = this.next;
  }

  readonly next = (signal?: unknown): void => {
    if (++this.#turn % MAX_SYNCHRONOUS === 0) setImmediate(this.next, signal);
    else this.#advance(signal);
  };

  /** Runs `chosen`, with the other endpoints in reserve. */
  start(chosen: Endpoint, endpoints: readonly Endpoint[], fallthrough: boolean): void {
    this.#endpoints = endpoints;
    this.#fallthrough = fallthrough;
    this.#announce(chosen);
    this.#advance(undefined);
  }

  #advance(signal: unknown): void {
    let error: unknown = signal && signal !== 'route' && signal !== 'router' ? signal : undefined;
    if (this.#stage === 'left') {
      // A handler that fails after it has called `next` is still heard.
      if (error) this.#exit(error);
      return;
    }
    if (signal === 'route' && this.#stage === 'route') this.#steps = NONE;
    while (signal !== 'router') {
      if (this.#stepAt < this.#steps.length) {
        const step = this.#steps[this.#stepAt++] as Step;
        if (step.catchesErrors !== (error !== undefined)) continue;
        if (step.view !== this.#view) this.#show(step.view);
        this.#call(step, error);
        return;
      }
      try {
        if (error ? this.#enterErrorHandlers() : this.#enterHandlers()) continue;
        if (!error && this.#answerForOtherMethods()) return;
        break;
      } catch (refusal) {
        error ??= refusal;
      }
    }
    this.#stage = 'left';
    this.#req.next = this.#outerNext;
    this.#req.params = this.#outerParams;
    if (this.#res.mediaType !== this.#outerType) this.#res.mediaType = this.#outerType;
    this.#exit(error);
  }

  /** Moves on to the next guard or route. False when there is none. */
  #enterHandlers(): boolean {
    if (this.#stage === 'errors') return false;
    if (this.#guardAt < this.#guards.length) {
      const guard = this.#guards[this.#guardAt++] as Guard;
      this.#enter(guard.steps, guard.form, guard.respelled);
      return true;
    }
    if (this.#stage === 'route') {
      const passed = this.#endpoint?.route;
      this.#endpoints = this.#endpoints.filter(({ route }) => route !== passed);
      this.#announce(choose(this.#endpoints, this.#target, this.#req, this.#res));
    }
    if (!this.#endpoint) return false;
    this.#stage = 'route';
    this.#wasTaken ||= this.#endpoint.route.method !== 'ALL';
    (this.#req as InputRequest).input = NO_INPUT;
    this.#enter(this.#endpoint.route.steps, this.#endpoint.form);
    return true;
  }

  /** Moves on to the error handlers of the next guard outwards. False when there is none. */
  #enterErrorHandlers(): boolean {
    if (this.#stage !== 'errors') {
      this.#stage = 'errors';
      this.#guards = inErrorOrder(this.#guards);
      this.#guardAt = 0;
    }
    const guard = this.#guards[this.#guardAt++];
    if (!guard) return false;
    this.#enter(guard.errorSteps, guard.form, guard.respelled);
    return true;
  }

  /** Where only `all` has passed the request on, answers OPTIONS or throws the refusal of the routes that are left. */
  #answerForOtherMethods(): boolean {
    if (this.#stage !== 'route' || this.#wasTaken || this.#endpoints.length === 0 || this.#res.headersSent)
      return false;
    if (this.#req.method === 'OPTIONS') {
      answerOptions(this.#endpoints, this.#res);
      return true;
    }
    const refusal = refusalOf(this.#endpoints, this.#req, this.#fallthrough);
    if (refusal) throw refusal;
    return false;
  }

  #announce(endpoint: Endpoint | undefined): void {
    this.#endpoint = endpoint;
    if (!endpoint) return;
    this.#req.route = endpoint.route.shown;
    traceRoute(this.#req, endpoint.route.path);
    const type = typeFor(endpoint.route, this.#req) ?? this.#outerType;
    if (this.#res.mediaType !== type) this.#res.mediaType = type;
  }

  #enter(steps: readonly Step[], form: Form, sent = this.#target.segments): void {
    // The steps are set first, so that their error handlers hear of a variable that cannot be decoded.
    this.#steps = steps;
    this.#stepAt = 0;
    this.#view = undefined;
    if (steps.length === 0) return;
    const variables = readVariables({ ...this.#outerParams }, form.segments, sent, this.#target.caseMatters);
    this.#req.params = variables as Request['params'];
  }

  /** Sets `req.params` to the variables of a loader's resource, or again to all of the route's. */
  #show(view: View | undefined): void {
    const { segments } = (this.#endpoint as Endpoint).form;
    const { segments: sent, caseMatters } = this.#target;
    const variables = readVariables({}, view ? segments.slice(0, view.depth) : segments, sent, caseMatters);
    const params: Record<string, unknown> = { ...this.#outerParams };
    for (const name in variables) if (!view || view.names.includes(name)) params[name] = variables[name];
    this.#view = view;
    this.#req.params = params as Request['params'];
  }

  #call(step: Step, error: unknown): void {
    const turn = this.#turn;
    const { handle } = step;
    try {
      let result: unknown;
      if (step.catchesErrors) result = (handle as ErrorHandler)(error, this.#req, this.#res, this.next);
      else if (step.answer) result = (handle as Handler)(this.#req, this.#res, this.next);
      else result = (handle as OwnHandler)(this.#req, this.#res, this.next, this);
      if (isThenable(result)) this.#await(result, step, turn);
      else this.#settle(result, step, turn);
    } catch (thrown) {
      this.#fail(thrown);
    }
  }

  async #await(result: PromiseLike<unknown>, step: Step, turn: number): Promise<void> {
    try {
      this.#settle(await result, step, turn);
    } catch (thrown) {
      this.#fail(thrown);
    }
  }

  #settle(result: unknown, step: Step, turn: number): void {
    if (turn === this.#turn && !this.#res.headersSent) step.answer?.(result, this.#res, this.next);
  }

  #fail(thrown: unknown): void {
    this.next(thrown || new Error(`A handler failed with ${String(thrown)} in the place of an error.`));
  }
}
