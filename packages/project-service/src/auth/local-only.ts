import { isIPv4 } from 'node:net';
import type { Request, RequestHandler } from 'express';
import createError from 'http-errors';

/** Whether a host name or an IP address, without port or brackets, can only mean this machine. */
export function isLoopback(host: string): boolean {
  if (isIPv4(host)) return host.startsWith('127.');
  return /^(::1|([\w-]+\.)*localhost\.?)$/i.test(host);
}

const HOST = /^(?:\[([^\]]+)\]|([^:]+))(?::\d*)?$/;

/**
 * Browsers send `Origin` with every write. Another local port is the same site but another origin, so it counts too.
 */
function isFromAnotherOrigin({ headers }: Request): boolean {
  const { origin, host, 'sec-fetch-site': site } = headers;
  if (site !== undefined && site !== 'same-origin' && site !== 'none') return true;
  return origin !== undefined && origin.replace(/^https?:\/\//, '') !== host?.toLowerCase();
}

/** Protects a service that has no licence from other web pages that are open in a browser on this machine. */
export function localOnly(): RequestHandler {
  return function localOnly(req, _res, next) {
    // DNS rebinding: a page can point its own domain at 127.0.0.1, and would then count as the same origin.
    const [, ipv6, name] = HOST.exec(req.headers.host ?? '') ?? [];
    if (!isLoopback(ipv6 ?? name ?? '')) {
      const message = 'Without a licence this service answers only as localhost or 127.0.0.1. Set LICENCE to share it.';
      return next(createError(403, message, { type: 'host.not.trusted' }));
    }
    if (req.method === 'GET' || req.method === 'HEAD' || !isFromAnotherOrigin(req)) return next();
    next(createError(403, "Another origin's page may not write to this service.", { type: 'origin.not.trusted' }));
  };
}
