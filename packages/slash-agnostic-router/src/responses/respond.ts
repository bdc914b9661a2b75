// Decides whether what a handler has returned is the response.

import { EventEmitter } from 'node:events';
import type { Readable } from 'node:stream';
import { types } from 'node:util';
import { countWriters, isClientGone, onResponseClose } from '@restwell/internal/hosts/response';
import { parseMediaType } from '@restwell/internal/media-types/media-type';
import { isPlainObject } from '@restwell/internal/values';
import type { NextFunction, Response } from 'express';
import type { RouteInfo } from '../declaring/route-options.ts';
import { notFoundError, warn } from '../errors.ts';
import { catchLateWrites, hasBegun, respondsAutomatically } from './auto-respond.ts';
import { applyReply, failResponse, isSuccess } from './headers.ts';
import { isReply, type Reply, reply } from './reply.ts';
import { getBodyKind, sendValue } from './send-value.ts';
import { sendWebResponse } from './send-web-response.ts';
import { createValidatingSender } from './validate-result.ts';

/** Takes what a handler returned or resolved to. The handler has neither sent headers nor called `next`. */
export type Responder = (result: unknown, res: Response, next: NextFunction) => void;

/** The responder of every handler but a route's last. */
export function sendIfReply(result: unknown, res: Response, next: NextFunction): void {
  if (isReply(result)) sendValue(result.body, res, applyReply(result, res, next));
}

/** Returns the responder of a route's last handler, which declares `arity` parameters. */
export function createResponder({ method, path, mapping }: RouteInfo, arity: number, autoRespond: boolean): Responder {
  const route = `${method} ${path}`;
  const hasSchema = Boolean(mapping.returns ?? mapping.yields);
  const sendAsChosen = hasSchema ? createValidatingSender(route, mapping) : sendResult;
  const offers = [mapping.produces ?? []].flat();
  const send = offers.length > 1 ? keepingFileType(offers, sendAsChosen) : sendAsChosen;

  if (respondsAutomatically(arity, autoRespond)) {
    return function respondAutomatically(result, res, next) {
      if (result === res || hasBegun(res, result)) return;
      // A handler that declares no `res` and returns data has left no callback to respond, and is spared the cost.
      const isFinished = arity < 2 && (isPlainData(result) || isReply(result));
      const response = result ?? getStatusOnlyReply(res, hasSchema);
      send(response, res, isFinished ? next : catchLateWrites(route, res, next));
    };
  }

  const isResponse = hasSchema ? isResponseWithSchema : isResponseWithoutSchema;
  const watch = createUnansweredWatcher(route);
  const warnsOfUndefined = !autoRespond && (hasSchema || arity === 0);
  return function respondByArity(result, res, next) {
    // `stream.pipe(res)` and `res.status(201)` return `res`, which is never a body.
    if (result === res) return;
    if (isResponse(result, arity)) send(result, res, next);
    else if (result !== undefined || warnsOfUndefined) watch(result, res);
  };
}

/** A file cannot be converted, so its own type comes before the client's preference if the route offers it. */
function keepingFileType(offers: readonly string[], send: Responder): Responder {
  return function sendKeepingFileType(result, res, next) {
    const body = isReply(result) ? result.body : result;
    if (getBodyKind(body) === 'blob') {
      const own = parseMediaType((body as Blob).type)?.essence;
      res.mediaType = offers.find((offer) => parseMediaType(offer)?.essence === own) ?? res.mediaType;
    }
    send(result, res, next);
  };
}

/** `res.status(403); return;` must not become a 204. Under `returns`, a 2xx is for the declared statuses to decide. */
function getStatusOnlyReply({ statusCode }: Response, hasSchema: boolean): Reply | undefined {
  return statusCode === 200 || (hasSchema && isSuccess(statusCode)) ? undefined : reply(statusCode);
}

/** Sends the result of a route that declares neither `returns` nor `yields`. */
function sendResult(result: unknown, res: Response, next: NextFunction): void {
  if (result === undefined || result === null) sendEmpty(res, next);
  else if (isReply(result)) sendIfReply(result, res, next);
  else if (isPlainData(result)) sendValue(result, res, next);
  else if (getBodyKind(result) === 'web-response') sendWebResponse(result as globalThis.Response, res, next);
  else if (types.isNativeError(result) && !('toJSON' in result)) failResponse(result, res, next);
  else sendValue(result, res, next);
}

function sendEmpty(res: Response, next: NextFunction): void {
  const { method } = res.req;
  if (method === 'GET' || method === 'HEAD' || method === 'QUERY') next(notFoundError());
  else res.status(204).end();
}

/** A handler that declares `res` and returns nothing may respond from a callback. */
function isResponseWithSchema(result: unknown, arity: number): boolean {
  return result !== undefined || arity < 2;
}

/**
 * Express ignores return values, so handlers that are written for it return timers and streams by accident.
 * From a handler that declares `res`, only the values that nobody returns by accident are the response.
 */
function isResponseWithoutSchema(result: unknown, arity: number): boolean {
  // A `(...args)` wrapper declares no parameters, and may hide a handler that responds later.
  if (result === undefined) return arity === 1;
  if (arity < 2 || isReply(result) || isPlainData(result)) return true;
  const kind = getBodyKind(result);
  if (kind === 'web-response' || kind === 'iterator') return true;
  // A generator is deliberate. A database's cursor, which is an emitter too, may not be.
  return kind === 'async-iterable' && 'next' in (result as object) && !(result instanceof EventEmitter);
}

const isPlainData = (value: unknown): boolean => Array.isArray(value) || isPlainObject(value);

const UNANSWERED_MS = 2000;

/** Returns a function to call with each ignored result. It warns, once for the route, of a request that then hangs. */
function createUnansweredWatcher(route: string): (result: unknown, res: Response) => void {
  let hasWarned = false;

  return function watch(result, res) {
    if (hasWarned || !mayBeMeantAsResponse(result) || isClientGone(res)) return;
    const warnIfUnanswered = (): void => {
      clearTimeout(timer);
      if (hasWarned || res.headersSent || countWriters(res) > 0 || !mayBeMeantAsResponse(result)) return;
      hasWarned = true;
      warn(`the handler of ${route} ${describeIgnored(result)}`, 'RESTWELL_UNANSWERED');
    };
    const timer = setTimeout(warnIfUnanswered, UNANSWERED_MS).unref();
    onResponseClose(res, () => {
      // Every handler that responds from a callback returns `undefined`, so an impatient client proves nothing there.
      if (result !== undefined || res.headersSent) warnIfUnanswered();
    });
  };
}

/** Timers, emitters and streams that are being read are what a handler returns as it arranges to respond later. */
function mayBeMeantAsResponse(result: unknown): boolean {
  if (typeof result !== 'object' || result === null) return result === undefined || typeof result === 'string';
  if (result instanceof EventEmitter) return (result as Partial<Readable>).readableFlowing === null;
  return !('hasRef' in result || (result as Partial<ReadableStream>).locked);
}

function describeIgnored(result: unknown): string {
  if (result === undefined) {
    return (
      'returned undefined, and has not responded after two seconds. If that means "nothing found", create the router ' +
      'with { autoRespond: true } and leave "next" out of the parameters. If it responds later, return "res".'
    );
  }
  const name = (Object(result) as object).constructor?.name || 'a class';
  return (
    `returned an instance of ${name}, and has not answered. As it declares "res", that value is ignored. To send it, ` +
    'return reply(200, value), declare "returns", or drop "res". With { autoRespond: true }, drop only "next".'
  );
}
