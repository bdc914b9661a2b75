// What the routes share that take a browser's forms.
import { type Reply, reply } from '@restwell/slash-agnostic-router';
import type { NextFunction, Request, Response } from 'express';
import { ownAddress } from '../addresses.ts';
import { Refusal } from '../store/errors.ts';
import { textOf } from './views/forms.ts';
import type { Retry } from './views/retries.ts';

export const seeOther = (page: string): Reply => reply(303, undefined, { Location: page });

/** The page that a form names in `_back`, which a form in a list does, or else `page`. */
export const backOr = (req: Request<unknown>, page: string): string => ownAddress(textOf(req.body, '_back')) ?? page;

/** An error, with the form in which the reader can try again. */
export class RefusedForm extends Error {
  readonly retry: Retry;

  constructor(cause: unknown, retry: Retry) {
    super('A form was refused.', { cause });
    this.retry = retry;
  }
}

/**
 * A route's error handler. `rebuild` gives the form that the request came from, and `isStale` means that someone else
 * changed the item first. Any step may have failed, a loader too, so only then is `req.input` sure to be whole.
 */
export function whenRefused<Req>(
  rebuild: (req: Req, isStale: boolean) => Retry | Promise<Retry>,
): (error: Error, req: Req, res: Response, next: NextFunction) => Promise<void> {
  return async (error, req, _res, next) => {
    const reason = error instanceof Refusal ? error.reason : undefined;
    // What has gone has no form to go back to.
    next(reason === 'missing' ? error : new RefusedForm(error, await rebuild(req, reason === 'stale')));
  };
}
