import type { ErrorRequestHandler, Request } from 'express';
import createError from 'http-errors';
import { Refusal, Unavailable } from '../store/errors.ts';

const ANSWERS = {
  invalid: [400, 'reference.unknown'],
  missing: [404, 'resource.not.found'],
  taken: [409, 'resource.exists'],
  stale: [412, 'precondition.failed'],
} as const;

function explain({ reason, message }: Refusal, { headers }: Request): string {
  if (reason !== 'stale') return message;
  if (headers['if-match'] !== undefined) return `${message} If-Match must hold its current ETag, so read it again.`;
  return 'The item exists, which If-None-Match rules out. To change it, send its ETag in If-Match.';
}

/** Any error that is not the store's stays as it is. */
export function toHttp(error: unknown, req: Request): unknown {
  if (error instanceof Unavailable) {
    return createError(503, error, { type: 'database.unavailable', headers: { 'Retry-After': '5' } });
  }
  if (!(error instanceof Refusal)) return error;
  const { reason, message, field } = error;
  const [status, type] = ANSWERS[reason];
  const errors = field && [{ in: 'body', name: field, detail: message }];
  return createError(status, explain(error, req), { type, errors });
}

/** Gives the store's errors, which know no HTTP, their status and code. */
export const storeErrors: ErrorRequestHandler = (error, req, _res, next) => next(toHttp(error, req));
