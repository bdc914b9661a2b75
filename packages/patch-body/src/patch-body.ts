import { isThenable, validateOptions } from '@restwell/internal/options';
import { bodyReader, parseJsonBody } from '@restwell/internal/request-body';
import { withMiddlewareMetadata } from '@restwell/internal/route-metadata';
import type { NextFunction, Request, Response } from 'express';
import { notFound } from './refusals.ts';
import { isUnreadPatch, type Patch, patchOf } from './sent-patch.ts';
import { documentOf } from './values.ts';

type Current<Req> = (req: Req, res: Response) => unknown;
type Middleware<Req> = (req: Req, res: Response, next: NextFunction) => void;

/** The mark of the router's `reply`. Taken for the resource, a refusal would let the write through. */
const REPLY = /* @__PURE__ */ Symbol.for('restwell.reply');

/**
 * Applies the request's patch to a copy of the resource, and puts the result in `req.body`. `current` gives what a
 * client would PUT to leave the resource as it is, or nothing when it does not exist.
 */
export function patchBody<Params = Request['params'], Input = unknown>(
  current: Current<Request<Params> & { input: NoInfer<Input> }>,
): Middleware<Request<Params> & { input?: Input }>;
/** The same, for a `current` that declares the request that it needs. */
export function patchBody<Req extends Request<unknown>>(current: Current<Req>): Middleware<Req>;
export function patchBody(current: Current<never>, options: object = {}): Middleware<Request> {
  if (typeof current !== 'function') throw new TypeError('patchBody: "current" must be a function');
  validateOptions('patchBody', options, {});
  const read = bodyReader({}, (bytes, req) => parseJsonBody(bytes, req.headers['content-type']));

  function lookUp(req: Request, res: Response, next: NextFunction): void {
    const fail = (error: unknown): void => next(error || new Error('patchBody: "current" failed without a reason'));
    let patch: Patch;
    let found: unknown;
    try {
      patch = patchOf(req);
      found = (current as Current<Request>)(req, res);
    } catch (error) {
      fail(error);
      return;
    }
    // A thenable that is no promise may call back in another async context, or twice.
    if (isThenable(found)) Promise.resolve(found).then((value) => apply(req, res, next, patch, value), fail);
    else apply(req, res, next, patch, found);
  }

  function patchBody(req: Request, res: Response, next: NextFunction): void {
    if (isUnreadPatch(req)) read(req, res, (error?: unknown) => (error ? next(error) : lookUp(req, res, next)));
    else lookUp(req, res, next);
  }
  return withMiddlewareMetadata(patchBody, { patches: true });
}

function apply(req: Request, res: Response, next: NextFunction, patch: Patch, found: unknown): void {
  if (res.headersSent) return;
  try {
    if (found === undefined || found === null || found === false) throw notFound();
    if (REPLY in Object(found))
      throw new TypeError('patchBody: "current" cannot give a reply. Throw an error, or use res');
    req.body = patch(documentOf(found));
  } catch (error) {
    next(error);
    return;
  }
  next();
}
