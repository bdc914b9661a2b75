import { makeNotModified } from '@restwell/internal/etags';
import { boolean, validateOptions } from '@restwell/internal/options';
import { appendVary } from '@restwell/internal/response';
import { withMiddlewareMetadata } from '@restwell/internal/route-metadata';
import { isThenable } from '@restwell/internal/values';
import type { NextFunction, Request, Response } from 'express';
import createError from 'http-errors';
import { entityTag, getModifiedTime, type ResourceState, setValidators } from './etag.ts';
import {
  changedSince,
  findFailedPrecondition,
  hasWritePrecondition,
  ignoresPreconditions,
  isRead,
  meansNotModified,
  type Precondition,
  preventsLostUpdate,
} from './preconditions.ts';

export interface DeepEtagOptions {
  /** Whether a write that has no precondition gets 428. Default: false. */
  required?: boolean;
  /** Whether `W/"7"`, `"7-gzip"`, `"7-br"` and `"7-zstd"` match `"7"`, as some proxies need. Default: false. */
  acceptWeak?: boolean;
}

type LookupResult = ResourceState | null | undefined;
type Lookup<Req> = (req: Req, res: Response) => LookupResult | PromiseLike<LookupResult>;
type Middleware<Req> = (req: Req, res: Response, next: NextFunction) => void;

/**
 * Responds with 304 or 412 from a resource's version, before the handler runs. `lookup` returns the state of the
 * resource, or `undefined` when it does not exist. It is not called for a write that has no precondition.
 * Concurrent writers can all pass this middleware, so finish each write with `confirmWrite`.
 *
 * @example
 * ```ts
 * import { deepEtag } from '@restwell/deep-etag';
 * import express from 'express';
 *
 * const note = { text: 'Buy paint', version: 7 };
 * const conditional = deepEtag(() => note);
 * express().get('/note', conditional, (_req, res) => res.json(note)); // ETag: "7"
 * ```
 */
export function deepEtag<Params = Request['params'], Input = unknown>(
  lookup: Lookup<Request<Params> & { input: NoInfer<Input> }>,
  options?: DeepEtagOptions,
): Middleware<Request<Params> & { input?: Input }>;
/** The same, for a `lookup` that declares the type of its request. */
export function deepEtag<Req extends Request<unknown>>(lookup: Lookup<Req>, options?: DeepEtagOptions): Middleware<Req>;
export function deepEtag(lookup: Lookup<never>, options: DeepEtagOptions = {}): Middleware<Request> {
  if (typeof lookup !== 'function') throw new TypeError('deepEtag: "lookup" must be a function');
  validateOptions('deepEtag', options, { required: boolean, acceptWeak: boolean });
  const { required = false, acceptWeak = false } = options;

  /** Returns whether the handler should run, which it should not after a 304. Throws the 412 or the 428. */
  function applyPreconditions(req: Request, res: Response, state: ResourceState | undefined): boolean {
    const failed = findFailedPrecondition(req, state, acceptWeak);
    if (failed && !meansNotModified(failed, req.method)) throw preconditionFailed(failed, state !== undefined);
    if (isRead(req.method)) {
      if (state) setCacheHeaders(res, state);
    } else if (required && !preventsLostUpdate(req.headers)) {
      // An If-Unmodified-Since that could not be compared does not protect the write.
      if (changedSince(req.headers['if-unmodified-since'], state) === undefined) throw preconditionRequired();
    }
    if (!failed) return true;
    makeNotModified(res);
    res.end();
    return false;
  }

  function afterLookup(req: Request, res: Response, next: NextFunction, state: LookupResult): void {
    try {
      if (!applyPreconditions(req, res, state ?? undefined)) return;
    } catch (error) {
      next(error);
      return;
    }
    next();
  }

  const middleware: Middleware<Request> = function deepEtag(req, res, next) {
    if (!isRead(req.method)) {
      if (ignoresPreconditions(req.method)) return next();
      if (!hasWritePrecondition(req.headers)) return required ? next(preconditionRequired()) : next();
    }
    const result = (lookup as Lookup<Request>)(req, res);
    if (!isThenable(result)) return afterLookup(req, res, next, result);
    // A thenable that is not a promise may call back twice, or in another async context.
    Promise.resolve(result).then(
      (state) => afterLookup(req, res, next, state),
      (error: unknown) => next(error || new Error('deepEtag: the lookup was rejected without a reason')),
    );
  };
  return withMiddlewareMetadata(middleware, {
    conditional: { requiredFor: required ? ['POST', 'PUT', 'PATCH', 'DELETE'] : [] },
  });
}

/** If a client cached an error or a redirect under the resource's ETag, the next 304 would confirm it. */
const isSuccessOrNotModified = (status: number): boolean => status < 300 || status === 304;

function setCacheHeaders(res: Response, state: ResourceState): void {
  const modified = getModifiedTime(state);
  // Last-Modified must not be later than the response's own date (RFC 9110, section 8.8.2.1).
  const lastModified = modified === undefined ? undefined : new Date(Math.min(modified, Date.now())).toUTCString();
  setValidators(res, isSuccessOrNotModified, entityTag(state), lastModified);
  if (state.variant != null) appendVary(res, 'Accept');
}

function preconditionFailed(failed: Precondition, exists: boolean): Error {
  return createError(412, explainFailure(failed, exists), { type: 'precondition.failed' });
}

function explainFailure(failed: Precondition, exists: boolean): string {
  if (!exists) return 'The resource does not exist, so If-Match cannot pass. To create it, leave out If-Match.';
  if (failed === 'If-Match') {
    return 'If-Match does not hold the current, strong ETag. Read the resource again, and send its ETag.';
  }
  if (failed === 'If-Unmodified-Since') {
    return 'The resource has changed since the date in If-Unmodified-Since. Read it again, and send its ETag in If-Match.';
  }
  return 'The resource exists in a version that If-None-Match rules out. To change it, send its ETag in If-Match.';
}

function preconditionRequired(): Error {
  const message =
    'This write needs a condition. Send the ETag that you read in If-Match, or "If-None-Match: *" to create.';
  return createError(428, message, { type: 'precondition.required' });
}
