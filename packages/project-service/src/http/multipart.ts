import { multipartBody } from '@restwell/multipart-body';
import type { NextFunction, Request, Response } from 'express';
import createError, { isHttpError } from 'http-errors';

const FILE_LIMIT = 1024 * 1024;

const read = multipartBody({ limit: FILE_LIMIT + 64 * 1024, fieldLimit: 100 });

const hasLargeFile = (body: object) =>
  Object.values(body).some((each) => each instanceof File && each.size > FILE_LIMIT);

/** `multipartBody`, with a limit for a file as well, and a message for the person who chose it. */
export function multipart(req: Request<object>, res: Response, next: NextFunction): void {
  if (!req.is('multipart')) return void next();
  read(req as Request, res, (error?: unknown) => {
    const isTooLarge = isHttpError(error) ? error.type === 'entity.too.large' : hasLargeFile(req.body ?? {});
    if (!isTooLarge) return next(error);
    next(createError(413, 'The upload is too large. Send at most 1 MB.', { type: 'entity.too.large' }));
  });
}
