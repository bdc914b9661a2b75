import type { NextFunction, Request, Response } from 'express';
import type { None } from './params.ts';
import type { Anything, ResultOf } from './results.ts';

/** The request that a route's handlers get. Use it to type a handler that is declared apart from its route. */
export interface RouteRequest<Params = None, Input = unknown> extends Request<Params> {
  /** The schemas' results in `params`, `query`, `headers` and, in the last handler, `body`, and each loader's. */
  input: Input;
}

/** A route's handler. It answers through `res`, or by what it returns. */
export type RouteHandler<Params = None, Input = unknown> = (
  req: RouteRequest<Params, Input>,
  res: Response,
  next: NextFunction,
) => unknown;

/**
 * A function type that lends no types to the parameters of an inline function, because its two signatures cannot be
 * combined. A plain one in the same union as `RouteHandler` would leave every inline `req` an implicit `any`.
 */
interface Annotated<Args extends unknown[]> {
  (...args: Args): unknown;
  <_Unused>(...args: Args): unknown;
}

export type OneOrMore<Item> = [Item | readonly Item[], ...(Item | readonly Item[])[]];

/** The inferred kind of handler, any Express middleware, or an error handler. */
export type Handler<Req, Result = Anything> =
  | ((req: Req, res: Response, next: NextFunction) => Result)
  | Annotated<[req: Request, res: Response, next: NextFunction]>
  | Annotated<[error: Error, req: Req, res: Response, next: NextFunction]>
  | Annotated<[error: Error, req: Request, res: Response, next: NextFunction]>;

export type Handlers<Req> = OneOrMore<Handler<Req>>;

/**
 * Under `returns` or `yields` the last is one function. A union of tuples here would garble every error message. Those
 * ahead return `void`, which admits anything too, but does not swallow the literals that the last one's result expects.
 */
export type HandlersFor<Own, Req> = Own extends { readonly returns: object } | { readonly yields: object }
  ? [
      ...ahead: (Handler<Req, void> | readonly Handler<Req, void>[])[],
      last: (req: Req, res: Response, next: NextFunction) => ResultOf<Own>,
    ]
  : Handlers<Req>;
