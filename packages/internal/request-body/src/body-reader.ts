import { AsyncResource } from 'node:async_hooks';
import { getHttp2Stream, isMock, markBodyRead, useDictionaryMode } from '@restwell/internal/hosts';
import { type ByteLimit, toBytes } from '@restwell/internal/options';
import type { NextFunction, Request, Response } from 'express';
import { isBodyDue } from './arrival.ts';
import { collect, type Watcher } from './collect.ts';
import { bodyParseError } from './errors.ts';
import { inflater } from './inflate.ts';
import { streamOf } from './mock-stream.ts';
import { abortedError, contentEncoding, hasBody } from './request-state.ts';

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
    const outcome = getHttp2Stream(req)?.aborted ? abortedError() : result;
    if (!Buffer.isBuffer(outcome)) {
      next(outcome);
      return;
    }
    if (keepRaw) req.rawBody = outcome;
    try {
      req.body = parse(outcome, req);
    } catch (thrown) {
      next(bodyParseError(thrown, outcome));
      return;
    }
    next();
  }

  return function readBody(req: ReadRequest, res, next) {
    useDictionaryMode(req, res);
    markBodyRead(req);
    // Stream events run in the connection's async context. `AsyncResource.bind` would do, but is slow on Node 20.
    const context = new AsyncResource('restwell.body');
    const done = (result: Buffer | Error): void => context.runInAsyncScope(deliver, undefined, req, result, next);
    const coding = contentEncoding(req);
    const source = isMock(req) ? streamOf(req) : req;
    if (coding !== undefined && hasBody(req)) inflate(source, res, coding, done);
    else if (isBodyDue(source)) process.nextTick(collect, source, maxBytes, done, watch?.(req));
    else collect(source, maxBytes, done, watch?.(req));
  };
}
