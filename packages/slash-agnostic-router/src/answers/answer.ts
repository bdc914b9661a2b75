import type { NextFunction, Response } from 'express';
import type { RouteInfo } from '../declaring/route-info.ts';
import { nothingFound } from '../errors.ts';
import { isReply, type Reply } from './reply.ts';
import { isPlainData, sendValue } from './send-value.ts';

/** Answers with what a handler returned or resolved. The handler has neither answered nor called `next`. */
export type Answerer = (result: unknown, res: Response, next: NextFunction) => void;

/** For every handler but a route's last. */
export function answerReply(result: unknown, res: Response, next: NextFunction): void {
  if (isReply(result)) sendReply(result, res, next);
}

/**
 * For a route's last handler, which has `arity` parameters. A result counts where it cannot be an accident. Express
 * ignores return values, so handlers written for it return timers, streams and `res` itself without meaning to.
 */
export function answererFor(_route: RouteInfo, arity: number): Answerer {
  const declaresRes = arity > 1;
  return function answer(result, res, next) {
    if (isReply(result)) {
      sendReply(result, res, next);
    } else if (result === undefined || result === null) {
      // A `(...args)` wrapper has no arity, and may hide a handler that answers later.
      if (result === null ? !declaresRes : arity === 1) sendNothing(res, next);
    } else if (result !== res && (!declaresRes || isPlainData(result))) {
      sendValue(result, res, next);
    }
  };
}

function sendNothing(res: Response, next: NextFunction): void {
  const { method } = res.req;
  if (method === 'GET' || method === 'HEAD') next(nothingFound());
  else res.status(204).end();
}

function sendReply({ status, body, headers }: Reply, res: Response, next: NextFunction): void {
  res.statusCode = status;
  for (const name in headers) {
    const value = headers[name];
    if (value === undefined) continue;
    const known = name.toLowerCase();
    // `res.location` encodes what a header cannot hold, and `res.vary` keeps the names that the choice has added.
    if (known === 'location') res.location(String(value));
    else if (known === 'vary') res.vary(String(value));
    else res.setHeader(name, value);
  }
  if (body === undefined) res.end();
  else sendValue(body, res, next);
}
