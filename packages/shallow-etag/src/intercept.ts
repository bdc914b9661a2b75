// The methods that stand in for a response's own. They are shared by all responses, so a request makes no closures.

import { settle } from '@restwell/internal/node-internals';
import { OWN_TAGGING } from '@restwell/internal/response';
import type { Response } from 'express';
import { type Settings, Tagging } from './tagging.ts';

interface Interception {
  readonly tagging: Tagging;
  /** `undefined` for the prototype's, which changes when the response enters a sub-app. */
  readonly send: Response['send'] | undefined;
  readonly flushHeaders: () => void;
  readonly flush: (() => void) | undefined;
}

/** `flush` comes from `compression`. */
type Intercepted = Response & { [OWN_TAGGING]: Interception; flush?: () => void };

export function intercept(response: Response, settings: Settings): void {
  const res = response as Intercepted;
  settle(res.req, res);
  res[OWN_TAGGING] = {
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
  return this[OWN_TAGGING].tagging.writeHead(status, reason, headers);
}

function write(this: Intercepted, chunk: unknown, encoding?: unknown, callback?: unknown): boolean {
  return this[OWN_TAGGING].tagging.write(chunk, encoding, callback);
}

function end(this: Intercepted, chunk?: unknown, encoding?: unknown, callback?: unknown): Response {
  return this[OWN_TAGGING].tagging.end(chunk, encoding, callback);
}

function flushHeaders(this: Intercepted): void {
  this[OWN_TAGGING].tagging.stepAside();
  this[OWN_TAGGING].flushHeaders.call(this);
}

function flush(this: Intercepted): void {
  this[OWN_TAGGING].tagging.stepAside();
  this[OWN_TAGGING].flush?.call(this);
}

/**
 * Express's tag is that of the plain body, which is wrong once `compression` has changed the bytes, and no argument
 * turns it off. So the app's setting is set aside for the length of this call, which is synchronous. Where `send`
 * drops the body, as on HEAD, this is also the last chance to hash it.
 */
function send(this: Intercepted, ...args: Parameters<Response['send']>): Response {
  const { tagging, send: own } = this[OWN_TAGGING];
  const { settings } = this.app;
  const appTag = settings['etag fn'];
  const dropsBody = this.req.method === 'HEAD' || this.req.fresh;
  settings['etag fn'] = dropsBody ? (body: string | Buffer) => tagging.tagOfUnsent(body) : undefined;
  try {
    return (own ?? (Object.getPrototypeOf(this) as Response).send).apply(this, args);
  } finally {
    settings['etag fn'] = appTag;
  }
}
