import type { NextFunction, Request, Response } from 'express';
import type { None } from './params.ts';
import type { Anything, ResultOf } from './results.ts';

/** The request that a route's handlers get. Use it to type a handler that is declared apart from its route. */
export interface RouteRequest<Params = None, Input = unknown> extends Request<Params> {
  /** The validated `params`, `query` and `headers`, each loaded value and, in the last handler, the validated `body`. */
  input: Input;
}

/** A route's handler. It responds through `res`, or returns the response. */
export type RouteHandler<Params = None, Input = unknown> = (
  req: RouteRequest<Params, Input>,
  res: Response,
  next: NextFunction,
) => unknown;

/**
 * A handler whose parameters have type annotations. The two signatures keep the compiler from using this type to infer
 * an inline function's parameters: with two plain function types in one union, `req` would be an implicit `any`.
 */
interface AnnotatedHandler<Args extends unknown[]> {
  (...args: Args): unknown;
  <_Unused>(...args: Args): unknown;
}

export type OneOrMore<Item> = [Item | readonly Item[], ...(Item | readonly Item[])[]];

/** An inline handler whose `req` is inferred, any Express middleware, or an error handler. */
export type Handler<Req, Result = Anything> =
  | ((req: Req, res: Response, next: NextFunction) => Result)
  | AnnotatedHandler<[req: Request, res: Response, next: NextFunction]>
  | AnnotatedHandler<[error: Error, req: Req, res: Response, next: NextFunction]>
  | AnnotatedHandler<[error: Error, req: Request, res: Response, next: NextFunction]>;

export type Handlers<Req> = OneOrMore<Handler<Req>>;

/**
 * The handlers of a route with the options `Own`. With `returns` or `yields`, the last argument must be the handler that
 * gives the result, since a union of tuples would garble every error message. Earlier handlers return `void`, which
 * accepts any result without widening the literal types in the last handler's.
 */
export type HandlersFor<Own, Req> = Own extends { readonly returns: object } | { readonly yields: object }
  ? [
      ...middleware: (Handler<Req, void> | readonly Handler<Req, void>[])[],
      last: (req: Req, res: Response, next: NextFunction) => ResultOf<Own>,
    ]
  : Handlers<Req>;
