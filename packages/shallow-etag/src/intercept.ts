// Replaces the methods that write a response. All responses share the replacements, so a request creates no closures.

import { SHALLOW_ETAG_ACTIVE } from '@restwell/internal/etags';
import { sendsThroughEnd } from '@restwell/internal/hosts/mocks';
import type { Response } from 'express';
import { EtagWriter, type Replacements, type Settings } from './etag-writer.ts';

interface Interception {
  readonly writer: EtagWriter;
  /** `undefined` stands for the prototype's `send`, which changes when the response enters a sub-app. */
  readonly send: Response['send'] | undefined;
  readonly sendReachesEnd: boolean;
  readonly flushHeaders: (() => void) | undefined;
  readonly flush: (() => void) | undefined;
}

/** `flush` comes from `compression`. */
type Intercepted = Response & { [SHALLOW_ETAG_ACTIVE]: Interception; flush?: () => void };

const REPLACEMENTS: Replacements = { writeHead, write, end };

/** Routes all that is written to a response through an `EtagWriter`. */
export function intercept(response: Response, settings: Settings): void {
  const res = response as Intercepted;
  const ownSend = Object.hasOwn(res, 'send') ? res.send : undefined;
  res[SHALLOW_ETAG_ACTIVE] = {
    writer: new EtagWriter(res, settings, REPLACEMENTS),
    send: ownSend,
    sendReachesEnd: !ownSend || sendsThroughEnd(res),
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

function writeHead(this: Intercepted, status: number, reason?: unknown, headers?: unknown): Response {
  return this[SHALLOW_ETAG_ACTIVE].writer.writeHead(status, reason, headers);
}

function write(this: Intercepted, chunk: unknown, encoding?: unknown, callback?: unknown): boolean {
  return this[SHALLOW_ETAG_ACTIVE].writer.write(chunk, encoding, callback);
}

function end(this: Intercepted, chunk?: unknown, encoding?: unknown, callback?: unknown): Response {
  return this[SHALLOW_ETAG_ACTIVE].writer.end(chunk, encoding, callback);
}

function flushHeaders(this: Intercepted): void {
  this[SHALLOW_ETAG_ACTIVE].writer.passThrough();
  this[SHALLOW_ETAG_ACTIVE].flushHeaders?.call(this);
}

function flush(this: Intercepted): void {
  this[SHALLOW_ETAG_ACTIVE].writer.passThrough();
  this[SHALLOW_ETAG_ACTIVE].flush?.call(this);
}

function send(this: Intercepted, ...args: Parameters<Response['send']>): Response {
  const { writer, send: ownSend, sendReachesEnd } = this[SHALLOW_ETAG_ACTIVE];
  const originalSend = ownSend ?? (Object.getPrototypeOf(this) as Response).send;
  if (!sendReachesEnd) {
    const [body]: unknown[] = args;
    const isNotModified = (typeof body === 'string' || Buffer.isBuffer(body)) && writer.setEtagAhead(body);
    return isNotModified ? this.end() : originalSend.apply(this, args);
  }
  // Express hashes the body before `compression` changes it, and no argument turns that off. So the app's setting is
  // replaced during this synchronous call. When `send` drops the body, as on HEAD, this is the last chance to hash it.
  const { app, req } = this;
  const setting: unknown = app.get('etag');
  const dropsBody = req.method === 'HEAD' || req.fresh;
  app.set('etag', dropsBody && ((body: string | Buffer) => writer.getEtagForDroppedBody(body)));
  try {
    return originalSend.apply(this, args);
  } finally {
    app.set('etag', setting);
  }
}
