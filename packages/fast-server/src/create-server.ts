import http from 'node:http';
import https from 'node:https';
import { reserveFields } from '@restwell/internal/node-internals';
import type { Express } from 'express';

/** Node's own options for an HTTP or HTTPS server. */
export type CreateServerOptions = https.ServerOptions;

type Certified = { cert: unknown } | { pfx: unknown } | { SNICallback: unknown };

type Constructor = (this: object, source: unknown, options?: unknown) => void;

/**
 * A constructor that sets up its instances as `base` does, but gives them this prototype. A subclass would not do:
 * its prototype is an object of its own, which Express would still swap for the app's.
 */
function bornWith<Base extends object>(base: Base, prototype: object, finish?: (instance: object) => void): Base {
  function Message(this: object, source: unknown, options: unknown): void {
    (base as unknown as Constructor).call(this, source, options);
    finish?.(this);
  }
  Message.prototype = prototype;
  // V8 sizes an instance by its constructor's ancestors. With none, a response outgrows it and becomes a hash table.
  return Object.setPrototypeOf(Message, base);
}

/**
 * An HTTP server for an Express app, or an HTTPS server when given a certificate. Its requests and responses are born
 * with the app's prototypes, so Express has nothing to swap and V8 keeps its optimised code.
 */
export function createServer(app: Express, options: CreateServerOptions & Certified): https.Server;
export function createServer(app: Express, options?: CreateServerOptions): http.Server;
export function createServer(app: Express, options: CreateServerOptions = {}): http.Server {
  if (typeof app !== 'function' || !app.request || !app.response) {
    throw new TypeError('createServer: the first argument must be an Express app');
  }
  const settings = {
    ...options,
    IncomingMessage: options.IncomingMessage ?? bornWith(http.IncomingMessage, app.request, reserveFields),
    ServerResponse: options.ServerResponse ?? bornWith(http.ServerResponse, app.response),
  };
  const secure = options.cert ?? options.pfx ?? options.SNICallback;
  return secure ? https.createServer(settings, app) : http.createServer(settings, app);
}
