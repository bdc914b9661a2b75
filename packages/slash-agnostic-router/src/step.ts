// A step is one function that the router calls for a request: a user's handler, a validator or a loader.
import type { NextFunction, Request, Response } from 'express';
import { declarationError } from './errors.ts';
import type { ParamScope } from './paths/segment.ts';
import { type Responder, sendIfReply } from './responses/respond.ts';

export type Handler = (req: Request, res: Response, next: NextFunction) => unknown;
export type ErrorHandler = (error: unknown, req: Request, res: Response, next: NextFunction) => unknown;

/** One of the router's own handlers: a validator, a loader or an `authorize` predicate. */
export type BuiltInHandler = (req: Request, res: Response, next: NextFunction, cache: LoaderCache) => unknown;

/** What the loaders have found for one request, so that they need not run again after `next('route')`. */
export interface LoaderCache {
  loaded: { readonly loader: object; readonly params: Request['params']; readonly value: unknown }[] | undefined;
}

export interface Step {
  readonly handler: Handler | ErrorHandler | BuiltInHandler;
  readonly isErrorHandler: boolean;
  /** Turns the handler's result into a response. Built-in steps have none. */
  readonly respond: Responder | undefined;
  /** Set when the step sees fewer path parameters than the route has. */
  readonly scope: ParamScope | undefined;
}

/** As in Express, a function with four parameters is an error handler. */
export function handlerStep(handler: Step['handler'], respond: Responder = sendIfReply): Step {
  return { handler, isErrorHandler: handler.length === 4, respond, scope: undefined };
}

export function builtInStep(handler: BuiltInHandler, scope?: ParamScope): Step {
  return { handler, isErrorHandler: false, respond: undefined, scope };
}

/** Validates the handlers that a user has declared. As in Express, arrays of them are flattened. */
export function toSteps(declared: readonly unknown[], subject: string): Step[] {
  const handlers = declared.flat(Number.POSITIVE_INFINITY);
  if (handlers.length === 0) throw declarationError(`${subject} needs a handler`);
  return handlers.map((handler) => {
    if (typeof handler === 'function') return handlerStep(handler as Handler);
    throw declarationError(`${subject} takes functions as handlers, but was given ${typeof handler}`);
  });
}
