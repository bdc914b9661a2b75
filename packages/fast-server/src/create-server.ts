import http from 'node:http';
import https from 'node:https';
import { messageConstructors } from '@restwell/internal/hosts';
import type { Express } from 'express';

/** Node's own options for an HTTP or HTTPS server. */
export type CreateServerOptions = https.ServerOptions;

type Certified = { cert: unknown } | { pfx: unknown } | { SNICallback: unknown };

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
  const born = messageConstructors(app.request, app.response);
  const settings = {
    ...options,
    IncomingMessage: options.IncomingMessage ?? born.IncomingMessage,
    ServerResponse: options.ServerResponse ?? born.ServerResponse,
  };
  const secure = options.cert ?? options.pfx ?? options.SNICallback;
  return secure ? https.createServer(settings, app) : http.createServer(settings, app);
}
