import type { Request, RequestHandler } from 'express';
import createError from 'http-errors';
import { isLoopback } from './loopback.ts';

const HOST = /^(?:\[([^\]]+)\]|([^:]+))(?::\d*)?$/;

/** Browsers send `Origin` with every write. Another port of this machine is another origin, though the same site. */
function isFromAnotherOrigin({ headers }: Request): boolean {
  const { origin, host, 'sec-fetch-site': site } = headers;
  if (site !== undefined && site !== 'same-origin' && site !== 'none') return true;
  return origin !== undefined && origin.replace(/^https?:\/\//, '') !== host?.toLowerCase();
}

/** Guards a service that has no licence against the web pages that are open on this machine. */
export function thisMachineOnly(): RequestHandler {
  return function thisMachineOnly(req, _res, next) {
    // A page can point its own domain at 127.0.0.1, and would then count as the same origin.
    const [, address, name] = HOST.exec(req.headers.host ?? '') ?? [];
    if (!isLoopback(address ?? name ?? '')) {
      const message = 'Without a licence this service answers only as localhost or 127.0.0.1. Set LICENCE to share it.';
      return next(createError(403, message, { type: 'host.not.trusted' }));
    }
    if (req.method === 'GET' || req.method === 'HEAD' || !isFromAnotherOrigin(req)) return next();
    next(createError(403, "Another origin's page may not write to this service.", { type: 'origin.not.trusted' }));
  };
}
