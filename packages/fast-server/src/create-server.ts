import http from 'node:http';
import https from 'node:https';
import { messageConstructors } from '@restwell/internal/hosts/layout';
import type { Express } from 'express';

/** Node's own options for an HTTP or HTTPS server. */
export type CreateServerOptions = https.ServerOptions;

type Credentials = { cert: unknown } | { pfx: unknown } | { SNICallback: unknown } | { pskCallback: unknown };

/** The options of `tls.createServer` and `tls.createSecureContext`, which an HTTP server would silently ignore. */
const TLS_OPTIONS = `
  ALPNCallback ALPNProtocols allowPartialTrustChain ca cert ciphers clientCertEngine crl dhparam ecdhCurve
  enableTrace handshakeTimeout honorCipherOrder key maxVersion minVersion passphrase pfx privateKeyEngine
  privateKeyIdentifier pskIdentityHint rejectUnauthorized requestCert secureContext secureOptions secureProtocol
  sessionIdContext sessionTimeout sigalgs ticketKeys`;

/**
 * Creates an HTTPS server for an Express app. It is faster than `https.createServer(options, app)`, because its
 * requests and responses start with the app's prototypes, so Express does not have to swap them.
 *
 * @example
 * ```ts
 * import { readFileSync } from 'node:fs';
 * import { createServer } from '@restwell/fast-server';
 * import express from 'express';
 *
 * createServer(express(), { key: readFileSync('key.pem'), cert: readFileSync('cert.pem') }).listen(3443);
 * ```
 */
export function createServer(app: Express, options: CreateServerOptions & Credentials): https.Server;
/**
 * Creates an HTTP server for an Express app. It is faster than `app.listen`, because its requests and responses start
 * with the app's prototypes, so Express does not have to swap them. A TLS option without a certificate throws.
 *
 * @example
 * ```ts
 * import { createServer } from '@restwell/fast-server';
 * import express from 'express';
 *
 * const app = express();
 * createServer(app).listen(3000);
 * ```
 */
export function createServer(app: Express, options?: CreateServerOptions): http.Server;
export function createServer(app: Express, options: CreateServerOptions = {}): http.Server {
  if (typeof app !== 'function' || !app.request || !app.response) {
    throw new TypeError('createServer: the first argument must be an Express app');
  }
  const constructors = messageConstructors(app.request, app.response);
  const settings = {
    ...options,
    IncomingMessage: options.IncomingMessage ?? constructors.IncomingMessage,
    ServerResponse: options.ServerResponse ?? constructors.ServerResponse,
  };
  if (options.cert || options.pfx || options.SNICallback || options.pskCallback) {
    return https.createServer(settings, app);
  }
  const tlsNames = TLS_OPTIONS.trim().split(/\s+/);
  // `false` asks for nothing, as in `requestCert: isProduction`. An empty string is a setting that has gone missing.
  const [name] =
    Object.entries(options).find(([key, value]) => tlsNames.includes(key) && (value || value === '')) ?? [];
  if (name !== undefined) {
    throw new TypeError(
      `createServer: the option "${name}" is for TLS, but there is no certificate. Set "cert" or "pfx", or remove the TLS options to serve plain HTTP`,
    );
  }
  return http.createServer(settings, app);
}
