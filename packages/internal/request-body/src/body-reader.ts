import { AsyncResource } from 'node:async_hooks';
import { settle } from '@restwell/internal/node-internals';
import { type ByteLimit, toBytes } from '@restwell/internal/option-checks';
import type { NextFunction, Request, Response } from 'express';
import { isBodyDue } from './arrival.ts';
import { collect } from './collect.ts';
import { unreadable } from './errors.ts';
import { inflater } from './inflate.ts';
import { contentCoding, hasBody } from './request-state.ts';

/** Gives the value for `req.body`. What it throws counts as the client's mistake. */
export type BodyParser = (bytes: Buffer, req: Request) => unknown;

export type ReadBody = (req: Request, res: Response, next: NextFunction) => void;

interface ReadRequest extends Request {
  _body?: boolean;
  rawBody?: Buffer | undefined;
}

/** Returns a function that reads an unread body within the limit, parses it into `req.body`, and calls `next`. */
export function bodyReader(
  { limit, keepRaw = false }: { limit?: ByteLimit | undefined; keepRaw?: boolean | undefined },
  parse: BodyParser,
): ReadBody {
  const maxBytes = toBytes(limit);
  const inflate = inflater(maxBytes);

  function deliver(req: ReadRequest, result: Buffer | Error, next: NextFunction): void {
    if (result instanceof Error) {
      next(result);
      return;
    }
    if (keepRaw) req.rawBody = result;
    try {
      req.body = parse(result, req);
    } catch (thrown) {
      next(unreadable(thrown));
      return;
    }
    next();
  }

  return function readBody(req: ReadRequest, res, next) {
    settle(req, res);
    req._body = true; // The only sign by which Express 4's parsers skip a request.
    // Stream events run in the connection's async context. `AsyncResource.bind` would do, but is slow on Node 20.
    const context = new AsyncResource('restwell.body');
    const done = (result: Buffer | Error): void => context.runInAsyncScope(deliver, undefined, req, result, next);
    const coding = contentCoding(req);
    if (coding !== undefined && hasBody(req)) inflate(req, res, coding, done);
    else if (isBodyDue(req)) process.nextTick(collect, req, maxBytes, done);
    else collect(req, maxBytes, done);
  };
}
