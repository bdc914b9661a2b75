import { boolean, isThenable, validateOptions } from '@restwell/internal/options';
import { makeNotModified } from '@restwell/internal/response';
import { withMiddlewareMetadata } from '@restwell/internal/route-metadata';
import type { NextFunction, Request, Response } from 'express';
import { changedSince, ignoresConditions, isRead, meansNotModified, unmetCondition } from './preconditions.ts';
import { preconditionFailed, preconditionRequired } from './refusals.ts';
import type { ResourceState } from './resource-state.ts';
import { setValidators } from './validators.ts';

export interface DeepEtagOptions {
  /** Answers 428 to a write that has no condition. Default: false. */
  required?: boolean;
  /** Takes `W/"7"`, `"7-gzip"`, `"7-br"` and `"7-zstd"` for `"7"`, behind a proxy that changes tags. Default: false. */
  acceptWeak?: boolean;
}

type Found = ResourceState | null | undefined;
type Lookup<Req> = (req: Req, res: Response) => Found | PromiseLike<Found>;
type Middleware<Req> = (req: Req, res: Response, next: NextFunction) => void;

const hasTagCondition = (headers: Request['headers']): boolean =>
  headers['if-match'] !== undefined || Boolean(headers['if-none-match']);

/**
 * Answers conditional requests from a resource's version, before the handler runs. `lookup` gives the state of the
 * resource, or `undefined` when it does not exist. It is not called for a write that has no condition.
 */
export function deepEtag<Params = Request['params'], Input = unknown>(
  lookup: Lookup<Request<Params> & { input: NoInfer<Input> }>,
  options?: DeepEtagOptions,
): Middleware<Request<Params> & { input?: Input }>;
/** The same, for a `lookup` that declares the request that it needs. */
export function deepEtag<Req extends Request<unknown>>(lookup: Lookup<Req>, options?: DeepEtagOptions): Middleware<Req>;
export function deepEtag(lookup: Lookup<never>, options: DeepEtagOptions = {}): Middleware<Request> {
  if (typeof lookup !== 'function') throw new TypeError('deepEtag: "lookup" must be a function');
  validateOptions('deepEtag', options, { required: boolean, acceptWeak: boolean });
  const { required = false, acceptWeak = false } = options;

  /** Gives true to go on, or false after answering 304. Throws a refusal. */
  function admit(req: Request, res: Response, state: ResourceState | undefined): boolean {
    const unmet = unmetCondition(req, state, acceptWeak);
    if (unmet && !meansNotModified(unmet, req.method)) throw preconditionFailed(unmet, state !== undefined);
    if (isRead(req.method)) {
      if (state) setValidators(res, state);
    } else if (required && !hasTagCondition(req.headers)) {
      // A date that had to be ignored protects nothing.
      if (changedSince(req.headers['if-unmodified-since'], state) === undefined) throw preconditionRequired();
    }
    if (!unmet) return true;
    makeNotModified(res);
    res.end();
    return false;
  }

  function conclude(req: Request, res: Response, next: NextFunction, found: Found): void {
    try {
      if (!admit(req, res, found ?? undefined)) return;
    } catch (error) {
      next(error);
      return;
    }
    next();
  }

  const middleware: Middleware<Request> = function deepEtag(req, res, next) {
    if (!isRead(req.method)) {
      if (ignoresConditions(req.method)) return next();
      if (!hasTagCondition(req.headers) && req.headers['if-unmodified-since'] === undefined) {
        return required ? next(preconditionRequired()) : next();
      }
    }
    const found = (lookup as Lookup<Request>)(req, res);
    if (!isThenable(found)) return conclude(req, res, next, found);
    // A thenable that is no promise may call back in another async context, or twice.
    Promise.resolve(found).then(
      (state) => conclude(req, res, next, state),
      (error: unknown) => next(error || new Error('deepEtag: the lookup was rejected without a reason')),
    );
  };
  return withMiddlewareMetadata(middleware, {
    conditional: { requiredFor: required ? ['POST', 'PUT', 'PATCH', 'DELETE'] : [] },
  });
}
