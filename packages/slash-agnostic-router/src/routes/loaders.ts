import { isThenable } from '@restwell/internal/options';
import type { NextFunction, Request, Response } from 'express';
import type { Loader } from '../declaring/declarations.ts';
import { notFoundError } from '../errors.ts';
import { writableInput } from '../input/input.ts';
import { isReply } from '../responses/reply.ts';
import { sendIfReply } from '../responses/respond.ts';
import type { Loaded, OwnHandler } from '../step.ts';

/** A handler that puts a loader's result in `req.input`. `names` are the variables of the loader's resource. */
export function loading(loader: Loader, names: readonly string[]): OwnHandler {
  const { name, load, optional } = loader;
  const isSame = (earlier: Loaded, params: Request['params']): boolean =>
    earlier.loader === loader &&
    Object.keys(earlier.params).length === Object.keys(params).length &&
    names.every((key) => JSON.stringify(earlier.params[key]) === JSON.stringify(params[key]));

  function finish(value: unknown, req: Request, res: Response, next: NextFunction): void {
    if (value === res || res.headersSent) return;
    if (isReply(value)) {
      sendIfReply(value, res, next);
    } else if (!optional && (value === undefined || value === null || value === false)) {
      next(notFoundError());
    } else {
      writableInput(req)[name] = value;
      next();
    }
  }

  return function runLoader(req, res, next, passage) {
    const { params } = req;
    const earlier = passage.loaded?.find((each) => isSame(each, params));
    if (earlier) return finish(earlier.value, req, res, next);
    const keep = (value: unknown): void => {
      passage.loaded ??= [];
      passage.loaded.push({ loader, params, value });
      finish(value, req, res, next);
    };
    const result = load(req, res);
    return isThenable(result) ? Promise.resolve(result).then(keep) : keep(result);
  };
}
