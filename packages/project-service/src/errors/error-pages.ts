import { formBodyForPut } from '@restwell/form-body-for-put';
import type { ErrorRequestHandler, Request, Response } from 'express';
import { isHttpError } from 'http-errors';
import { prefersPage } from '../formats.ts';
import { RefusedForm } from '../pages/posted.ts';
import { sendPage } from '../pages/views/layout.ts';
import { visitorOf } from '../pages/visitor.ts';
import { errorView, type Failure, refusedView } from './error-views.ts';
import { toHttp } from './store-errors.ts';

function failureOf(error: unknown): Failure {
  const faults = new Map<string, string>();
  if (!isHttpError(error)) return { status: 500, message: 'The service failed. The cause is in its log.', faults };
  if (!error.expose) return { status: error.status, message: 'The service is unavailable. Try again soon.', faults };
  for (const fault of error.errors ?? []) if (!faults.has(fault.name)) faults.set(fault.name, fault.detail);
  return { status: error.status, message: error.message, faults };
}

/** Answers a browser's errors with a page. All others go on to `problemDetails`. */
export function errorPages(licence: string | undefined, onError: (error: unknown) => void): ErrorRequestHandler {
  const readForm = formBodyForPut();

  async function showError(thrown: unknown, req: Request, res: Response): Promise<void> {
    const retry = thrown instanceof RefusedForm ? thrown.retry : undefined;
    const error = thrown instanceof RefusedForm ? toHttp(thrown.cause, req) : thrown;
    const failure = failureOf(error);
    if (failure.status >= 500) onError(error);
    // Access is checked before the body is read.
    if (failure.status === 401) await new Promise((resolve) => readForm(req, res, resolve));
    const visitor = visitorOf(req, licence);
    const typed = req.is(['urlencoded', 'multipart']) ? req.body : undefined;

    res.removeHeader('ETag');
    res.status(failure.status).set({ ...(isHttpError(error) && error.headers), 'Cache-Control': 'no-store' });
    if (!retry) return sendPage(res, errorView(failure, typed), visitor);
    // Unless the reader is shown what has changed, the form keeps the tag that it had.
    if (failure.status !== 412) retry.form.tag = req.headers['if-match'];
    sendPage(res, refusedView(failure, retry, typed, visitor), visitor);
  }

  return function errorPages(error, req, res, next) {
    if (res.headersSent) return next(error);
    res.vary('Accept');
    if (prefersPage(req)) showError(error, req, res).catch(next);
    else next(error);
  };
}
