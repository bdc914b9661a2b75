import { validateOptions } from '@restwell/internal/options';
import type { RequestHandler } from 'express';
import createError from 'http-errors';

/** Raises a 404 for every request that reaches it. Mount it after the routes and before `problemDetails`. */
export function notFound(options: Record<string, never> = {}): RequestHandler {
  validateOptions('notFound', options, {});
  return function notFound(req, _res, next) {
    const [path = ''] = req.originalUrl.split('?', 1);
    const message = `Nothing answers ${req.method} ${path.slice(0, 200)}. Check the address.`;
    next(createError(404, message, { type: 'route.not.found' }));
  };
}
