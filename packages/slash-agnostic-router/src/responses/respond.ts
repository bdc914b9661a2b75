import { EventEmitter } from 'node:events';
import { types } from 'node:util';
import type { NextFunction, Response } from 'express';
import type { RouteInfo } from '../declaring/route-info.ts';
import { notFoundError } from '../errors.ts';
import { catchLateWrites, hasBegun, respondsAutomatically } from './auto-respond.ts';
import { sendResponse } from './bodies/send-response.ts';
import { sendValue } from './bodies/send-value.ts';
import { checkedAnswerer } from './checked/checked-answer.ts';
import { declaredBy } from './checked/declared.ts';
import { setHead, withdraw } from './head.ts';
import { isPlainData, kindOf } from './kinds.ts';
import { isReply } from './reply.ts';
import { watcherFor } from './unanswered.ts';

export { trackHandler } from './auto-respond.ts';

/** Answers with what a handler returned or resolved. The handler has neither answered nor called `next`. */
export type Responder = (result: unknown, res: Response, next: NextFunction) => void;

/** For every handler but a route's last. */
export function sendIfReply(result: unknown, res: Response, next: NextFunction): void {
  if (isReply(result)) sendValue(result.body, res, setHead(result.status, result.headers, res, next));
}

/**
 * For a route's last handler, which has `arity` parameters. Unless the route declares its answers, a result counts only
 * where it cannot be an accident. Express ignores return values, so handlers written for it return timers, streams and
 * `res` itself without meaning to.
 */
export function createResponder(
  route: RouteInfo,
  arity: number,
  { autoRespond }: { readonly autoRespond?: boolean | undefined } = {},
): Responder {
  if (!respondsAutomatically(arity, autoRespond)) return responderByArity(route, arity);
  const name = `${route.method} ${route.path}`;
  const respond = responderByArity(route, 1);
  return function respondAutomatically(result, res, next) {
    if (result === res || hasBegun(res, result)) return;
    const isDeliberate = arity < 2 && typeof result === 'object' && result && (isPlainData(result) || isReply(result));
    respond(result, res, isDeliberate ? next : catchLateWrites(name, res, next));
  };
}

function responderByArity({ method, path, mapping }: RouteInfo, arity: number): Responder {
  const route = `${method} ${path}`;
  const declaresRes = arity > 1;
  if (mapping.returns ?? mapping.yields) return checkedAnswerer(route, declaredBy(mapping, route), declaresRes);
  let watch: ReturnType<typeof watcherFor> | undefined;

  return function answer(result, res, next) {
    if (result === res) return;
    if (result === undefined || result === null) {
      // A `(...args)` wrapper has no arity, and may hide a handler that answers later.
      if (result === null ? !declaresRes : arity === 1) sendNothing(res, next);
    } else if (isReply(result)) {
      sendIfReply(result, res, next);
    } else if (isPlainData(result)) {
      sendValue(result, res, next);
    } else if (kindOf(result) === 'response') {
      sendResponse(result as globalThis.Response, res, next);
    } else if (declaresRes && !isIterator(result)) {
      watch ??= watcherFor(route);
      watch(result, res);
    } else if (types.isNativeError(result) && !('toJSON' in result)) {
      withdraw(result, res, next);
    } else {
      sendValue(result, res, next);
    }
  };
}

/** No handler makes a generator by accident. A database's cursor, which is an emitter too, it may. */
function isIterator(result: NonNullable<unknown>): boolean {
  const kind = kindOf(result);
  return kind === 'iterator' || (kind === 'items' && 'next' in (result as object) && !(result instanceof EventEmitter));
}

function sendNothing(res: Response, next: NextFunction): void {
  const { method } = res.req;
  if (method === 'GET' || method === 'HEAD' || method === 'QUERY') next(notFoundError());
  else res.status(204).end();
}
