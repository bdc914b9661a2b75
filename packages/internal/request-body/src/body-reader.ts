import { AsyncResource } from 'node:async_hooks';
import { http2StreamOf, isMock, markTaken, settle } from '@restwell/internal/node-internals';
import { type ByteLimit, toBytes } from '@restwell/internal/option-checks';
import type { NextFunction, Request, Response } from 'express';
import { isBodyDue } from './arrival.ts';
import { collect, type Watcher } from './collect.ts';
import { unreadable } from './errors.ts';
import { inflater } from './inflate.ts';
import { streamOf } from './mock-stream.ts';
import { abortedError, contentCoding, hasBody } from './request-state.ts';

/** Gives the value for `req.body`. What it throws counts as the client's mistake. */
export type BodyParser = (bytes: Buffer, req: Request) => unknown;

export type ReadBody = (req: Request, res: Response, next: NextFunction) => void;

interface ReadRequest extends Request {
  rawBody?: Buffer | undefined;
}

interface Reading {
  readonly limit?: ByteLimit | undefined;
  readonly keepRaw?: boolean | undefined;
}

/** Returns a function that reads an unread body within the limit, parses it into `req.body`, and calls `next`. */
export function bodyReader(
  { limit, keepRaw = false }: Reading,
  parse: BodyParser,
  watch?: (req: Request) => Watcher,
): ReadBody {
  const maxBytes = toBytes(limit);
  const inflate = inflater(maxBytes);

  function deliver(req: ReadRequest, result: Buffer | Error, next: NextFunction): void {
    // An HTTP/2 body that was cut off ends as if it were whole.
    const outcome = http2StreamOf(req)?.aborted ? abortedError() : result;
    if (!Buffer.isBuffer(outcome)) {
      next(outcome);
      return;
    }
    if (keepRaw) req.rawBody = outcome;
    try {
      req.body = parse(outcome, req);
    } catch (thrown) {
      next(unreadable(thrown, outcome));
      return;
    }
    next();
  }

  return function readBody(req: ReadRequest, res, next) {
    settle(req, res);
    markTaken(req);
    // Stream events run in the connection's async context. `AsyncResource.bind` would do, but is slow on Node 20.
    const context = new AsyncResource('restwell.body');
    const done = (result: Buffer | Error): void => context.runInAsyncScope(deliver, undefined, req, result, next);
    const coding = contentCoding(req);
    const source = isMock(req) ? streamOf(req) : req;
    if (coding !== undefined && hasBody(req)) inflate(source, res, coding, done);
    else if (isBodyDue(source)) process.nextTick(collect, source, maxBytes, done, watch?.(req));
    else collect(source, maxBytes, done, watch?.(req));
  };
}
