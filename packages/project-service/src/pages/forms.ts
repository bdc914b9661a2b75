// Helpers for the routes of the pages and their forms.
import { type Reply, reply } from '@restwell/slash-agnostic-router';
import type { NextFunction, Request, Response } from 'express';
import { csrfToken } from '../auth/licence.ts';
import { StoreError } from '../store/errors.ts';
import { safeRedirectUrl } from '../urls.ts';
import { fieldText, type Session } from './views/forms.ts';
import type { FormRetry } from './views/retries.ts';

export const seeOther = (page: string): Reply => reply(303, undefined, { Location: page });

/** Where to redirect after a form: the URL in its `_back` field, or else `page`. */
export const returnUrl = (req: Request<unknown>, page: string): string =>
  safeRedirectUrl(fieldText(req.body, '_back')) ?? page;

/** Wraps an error together with the form in which the user can try again. */
export class FormError extends Error {
  readonly retry: FormRetry;

  constructor(cause: unknown, retry: FormRetry) {
    super('A form was rejected.', { cause });
    this.retry = retry;
  }
}

/**
 * The error handler of a form's route. `rebuild` returns the form to show again, if any. `isStale` tells it that someone
 * else changed the item first. Otherwise a loader may be what failed, and `req.input` may be incomplete.
 */
export function onFormError<Req>(
  rebuild: (req: Req, isStale: boolean) => FormRetry | Promise<FormRetry | undefined>,
): (error: Error, req: Req, res: Response, next: NextFunction) => Promise<void> {
  return async (error, req, _res, next) => {
    const reason = error instanceof StoreError ? error.reason : undefined;
    // An item that was deleted has no form to show.
    const retry = reason === 'missing' ? undefined : await rebuild(req, reason === 'stale');
    next(retry ? new FormError(error, retry) : error);
  };
}

/** What each router of pages finds in `req.input`. */
export interface WithSession {
  session: Session;
}

/** How many names a form suggests. Any other name can still be typed. */
export const SUGGESTED_NAMES = { limit: 500 };

export function readSession(req: Request<unknown>, licence: string | undefined): Session {
  return { token: licence && csrfToken(licence, req.headers.cookie) };
}
