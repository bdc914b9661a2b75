import { checkPreconditions } from '@restwell/deep-etag';
import type { Request } from 'express';
import type { Condition } from '../store/errors.ts';

/**
 * The request's `If-Match` and `If-None-Match`, for the store to check inside its transaction. Two writers could both
 * pass a check ahead of it.
 */
export function conditionOf(req: Request<unknown>): Condition {
  return (version) => checkPreconditions(req, version === undefined ? undefined : { version }) === 'proceed';
}
