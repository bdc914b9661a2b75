import { multipartBody } from '@restwell/multipart-body';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import createError, { isHttpError } from 'http-errors';
import { Semaphore } from './semaphore.ts';

const MB = 1024 * 1024;
const SMALL = 64 * 1024;

/** The most memory that a body can take. A chunked or compressed body may be as large as the parsers' limit. */
function maxBodySize({ headers }: Request): number {
  if (headers['transfer-encoding'] !== undefined) return MB;
  const length = Number(headers['content-length'] ?? 0);
  return length > 0 && headers['content-encoding'] !== undefined ? MB : Math.min(length, MB);
}

/**
 * Limits the total size of the request bodies in memory. Other requests wait unread, so TCP slows their senders. Small
 * bodies have a semaphore of their own, so that uploads cannot starve ordinary writes.
 */
export function limitConcurrentBodies(): RequestHandler {
  const small = new Semaphore(8 * MB, 'writes');
  const large = new Semaphore(24 * MB, 'uploads');
  return function limitConcurrentBodies(req, res, next) {
    const size = maxBodySize(req);
    if (size === 0) return next();
    (size > SMALL ? large : small).acquire(size, res).then(() => next(), next);
  };
}

const FILE_LIMIT = 1024 * 1024;

const read = multipartBody({ limit: FILE_LIMIT + 64 * 1024, fieldLimit: 100 });

const hasLargeFile = (body: object) =>
  Object.values(body).some((each) => each instanceof File && each.size > FILE_LIMIT);

/** `multipartBody` with a size limit for each file, and an error message that suits a web page. */
export function multipart(req: Request<object>, res: Response, next: NextFunction): void {
  if (!req.is('multipart')) return void next();
  read(req as Request, res, (error?: unknown) => {
    const isTooLarge = isHttpError(error) ? error.type === 'entity.too.large' : hasLargeFile(req.body ?? {});
    if (!isTooLarge) return next(error);
    next(createError(413, 'The upload is too large. Send at most 1 MB.', { type: 'entity.too.large' }));
  });
}
