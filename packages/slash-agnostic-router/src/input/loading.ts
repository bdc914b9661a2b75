import { isThenable } from '@restwell/internal/option-checks';
import type { NextFunction, Request, Response } from 'express';
import { answerReply } from '../answers/answer.ts';
import { isReply } from '../answers/reply.ts';
import type { Loader } from '../declaring/declarations.ts';
import { nothingFound } from '../errors.ts';
import type { Loaded, OwnHandler } from '../step.ts';
import { inputOf } from './input.ts';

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
      answerReply(value, res, next);
    } else if (!optional && (value === undefined || value === null || value === false)) {
      next(nothingFound());
    } else {
      inputOf(req)[name] = value;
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
