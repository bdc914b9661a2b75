import type { ErrorRequestHandler, Request } from 'express';
import createError from 'http-errors';
import { StoreError, UnavailableError } from '../store/errors.ts';

const STATUS_AND_CODE = {
  invalid: [400, 'reference.unknown'],
  missing: [404, 'resource.not.found'],
  taken: [409, 'resource.exists'],
  stale: [412, 'precondition.failed'],
} as const;

const WEAK_ETAG =
  'If-Match holds a weak ETag (W/"…"), which never matches. The service sends strong ETags, but a proxy that compresses ' +
  'responses weakens them. Turn its compression off for JSON and XML, or read with "Accept-Encoding: identity".';

function explain({ reason, message }: StoreError, { headers }: Request): string {
  if (reason !== 'stale') return message;
  if (headers['if-match']?.includes('W/"')) return WEAK_ETAG;
  if (headers['if-match'] !== undefined) return `${message} If-Match must hold its current ETag, so read it again.`;
  return 'The item exists, which If-None-Match rules out. To change it, send its ETag in If-Match.';
}

/** Converts a store error to an HTTP error. Any other error is returned unchanged. */
export function toHttpError(error: unknown, req: Request): unknown {
  if (error instanceof UnavailableError) {
    return createError(503, error, { type: 'database.unavailable', headers: { 'Retry-After': '5' } });
  }
  if (!(error instanceof StoreError)) return error;
  const { reason, message, field } = error;
  const [status, type] = STATUS_AND_CODE[reason];
  const errors = field && [{ in: 'body', name: field, detail: message }];
  return createError(status, explain(error, req), { type, errors });
}

/** An error handler that gives the store's errors their HTTP status and code. */
export const storeErrors: ErrorRequestHandler = (error, req, _res, next) => next(toHttpError(error, req));
