import { formBodyForPut } from '@restwell/form-body-for-put';
import type { ErrorRequestHandler, NextFunction, Request, Response } from 'express';
import { isHttpError } from 'http-errors';
import { isFromForm, prefersPage } from '../formats.ts';
import { errorView, type Failure, type Retry, refusedView } from '../pages/error.ts';
import { sendPage, visitorOf } from '../pages/layout.ts';

/** Builds the form that a request came from. `isStale` means that someone else changed the item first. */
type Rebuild<Req> = (req: Req, res: Response, isStale: boolean) => Retry | Promise<Retry>;

/** Stands first in a route that pages post to, and says how its form comes back when the request is refused. */
export function whenRefused<Req>(rebuild: Rebuild<Req>): (req: Req, res: Response, next: NextFunction) => void {
  return (req, res, next) => {
    res.locals.rebuildForm = (isStale: boolean) => rebuild(req, res, isStale);
    next();
  };
}

function failureOf(error: unknown): Failure {
  const faults = new Map<string, string>();
  if (!isHttpError(error)) return { status: 500, message: 'The service failed. The cause is in its log.', faults };
  if (!error.expose) return { status: error.status, message: 'The service is unavailable. Try again soon.', faults };
  for (const fault of error.errors ?? []) if (!faults.has(fault.name)) faults.set(fault.name, fault.detail);
  return { status: error.status, message: error.message, faults };
}

/** Answers a browser's errors with a page. All others go on to `problemDetails`. */
export function errorPages(onError: (error: unknown) => void): ErrorRequestHandler {
  const readForm = formBodyForPut();

  async function showError(error: unknown, req: Request, res: Response): Promise<void> {
    const failure = failureOf(error);
    if (failure.status >= 500) onError(error);
    // Access is checked before the body is read.
    if (failure.status === 401) await new Promise((resolve) => readForm(req, res, resolve));
    const retry: Retry | undefined = isFromForm(req) && (await res.locals.rebuildForm?.(failure.status === 412));
    const typed = req.is(['urlencoded', 'multipart']) ? req.body : undefined;

    res.removeHeader('ETag');
    res.status(failure.status).set({ ...(isHttpError(error) && error.headers), 'Cache-Control': 'no-store' });
    if (!retry) return sendPage(res, errorView(failure, typed));
    // Unless the reader is shown what has changed, the form keeps the tag that it had.
    if (failure.status !== 412) retry.form.tag = req.headers['if-match'];
    sendPage(res, refusedView(failure, retry, typed, visitorOf(res)));
  }

  return function errorPages(error, req, res, next) {
    if (res.headersSent) return next(error);
    res.vary('Accept');
    if (prefersPage(req)) showError(error, req, res).catch(next);
    else next(error);
  };
}
