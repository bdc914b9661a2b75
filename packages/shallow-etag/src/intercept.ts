// The methods that stand in for a response's own. They are shared by all responses, so a request makes no closures.

import { isMock, swapEtagGenerator, useDictionaryMode } from '@restwell/internal/hosts';
import { SHALLOW_ETAG_ACTIVE } from '@restwell/internal/response';
import type { Request, Response } from 'express';
import { type Settings, Tagging } from './tagging.ts';

interface Interception {
  readonly tagging: Tagging;
  /** `undefined` for the prototype's, which changes when the response enters a sub-app. */
  readonly send: Response['send'] | undefined;
  readonly flushHeaders: (() => void) | undefined;
  readonly flush: (() => void) | undefined;
}

/** `flush` comes from `compression`. */
type Intercepted = Response & { [SHALLOW_ETAG_ACTIVE]: Interception; flush?: () => void };

export function intercept(req: Request, response: Response, settings: Settings): void {
  const res = response as Intercepted;
  useDictionaryMode(req, res);
  res[SHALLOW_ETAG_ACTIVE] = {
    tagging: new Tagging(res, settings),
    send: Object.hasOwn(res, 'send') ? res.send : undefined,
    flushHeaders: res.flushHeaders,
    flush: res.flush,
  };
  res.writeHead = writeHead as Intercepted['writeHead'];
  res.write = write;
  res.end = end as Intercepted['end'];
  res.send = send as Intercepted['send'];
  res.flushHeaders = flushHeaders;
  if (res.flush) res.flush = flush;
}

export function isBodyWrapped(res: Response): boolean {
  return res.end !== end || res.write !== write;
}

export function isHeadWrapped(res: Response): boolean {
  return res.writeHead !== writeHead;
}

function writeHead(this: Intercepted, status: number, reason?: unknown, headers?: unknown): Response {
  return this[SHALLOW_ETAG_ACTIVE].tagging.writeHead(status, reason, headers);
}

function write(this: Intercepted, chunk: unknown, encoding?: unknown, callback?: unknown): boolean {
  return this[SHALLOW_ETAG_ACTIVE].tagging.write(chunk, encoding, callback);
}

function end(this: Intercepted, chunk?: unknown, encoding?: unknown, callback?: unknown): Response {
  return this[SHALLOW_ETAG_ACTIVE].tagging.end(chunk, encoding, callback);
}

function flushHeaders(this: Intercepted): void {
  this[SHALLOW_ETAG_ACTIVE].tagging.stepAside();
  this[SHALLOW_ETAG_ACTIVE].flushHeaders?.call(this);
}

function flush(this: Intercepted): void {
  this[SHALLOW_ETAG_ACTIVE].tagging.stepAside();
  this[SHALLOW_ETAG_ACTIVE].flush?.call(this);
}

/**
 * Express's tag is that of the plain body, which is wrong once `compression` has changed the bytes, and no argument
 * turns it off. So the app's setting is set aside for the length of this call, which is synchronous. Where `send`
 * drops the body, as on HEAD, this is also the last chance to hash it.
 */
function send(this: Intercepted, ...args: Parameters<Response['send']>): Response {
  const { tagging, send: own } = this[SHALLOW_ETAG_ACTIVE];
  const sendOn = own ?? (Object.getPrototypeOf(this) as Response).send;
  if (own && isMock(this.req)) {
    // A mock's `send` keeps the body to itself.
    const [body]: unknown[] = args;
    const isDropped = (typeof body === 'string' || Buffer.isBuffer(body)) && tagging.dropsAfterTagging(body);
    return isDropped ? this.end() : sendOn.apply(this, args);
  }
  const { app } = this;
  const dropsBody = this.req.method === 'HEAD' || this.req.fresh;
  const appTagger = swapEtagGenerator(
    app,
    dropsBody ? (body: string | Buffer) => tagging.tagOfUnsent(body) : undefined,
  );
  try {
    return sendOn.apply(this, args);
  } finally {
    swapEtagGenerator(app, appTagger);
  }
}
