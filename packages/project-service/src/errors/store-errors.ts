import type { ErrorRequestHandler } from 'express';
import createError from 'http-errors';
import { Refusal, Unavailable } from '../store/errors.ts';

const ANSWERS = {
  invalid: [400, 'reference.unknown'],
  missing: [404, 'item.not.found'],
  taken: [409, 'item.exists'],
  stale: [412, 'precondition.failed'],
} as const;

function toHttp(error: unknown): unknown {
  if (error instanceof Unavailable) {
    return createError(503, error, { type: 'database.unavailable', headers: { 'Retry-After': '5' } });
  }
  if (!(error instanceof Refusal)) return error;
  const { reason, message, field } = error;
  const [status, type] = ANSWERS[reason];
  return createError(status, message, { type, errors: field && [{ in: 'body', name: field, detail: message }] });
}

/** Gives the store's errors, which know no HTTP, their status and code. */
export const storeErrors: ErrorRequestHandler = (error, _req, _res, next) => next(toHttp(error));
