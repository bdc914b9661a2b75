// Sets the status and the headers of a returned value, and takes them back if its body cannot be sent.

import type { NextFunction, Response } from 'express';
import type { ReplyHeaders } from './reply.ts';

export function isSuccess(status: number): boolean {
  return status >= 200 && status < 300;
}

/** The `Content-Type` that the handler has set, or else the one that `produces` chose for a 2xx. */
export function getResponseType(res: Response): string | undefined {
  return res.getHeader('content-type')?.toString() ?? (isSuccess(res.statusCode) ? res.mediaType : undefined);
}

/** Sets the language that `contentNegotiation` has picked, for a body that does not pass through `res.negotiate`. */
export function setLanguage(res: Response & { language?: string | undefined }): void {
  if (res.language !== undefined && !res.hasHeader('content-language')) res.setHeader('content-language', res.language);
}

/** Puts a reply's status and headers on the response. Returns the `next` to call if its body then fails. */
export function applyReply(
  { status, headers }: { readonly status: number; readonly headers: ReplyHeaders | undefined },
  res: Response,
  next: NextFunction,
): NextFunction {
  res.statusCode = status;
  if (!headers) return next;
  const names: string[] = [];
  for (const name in headers) {
    const value = headers[name];
    if (value === undefined) continue;
    const lowerName = name.toLowerCase();
    // `res.location` percent-encodes the URL, and `res.vary` keeps the names that are already there.
    if (lowerName === 'location') res.location(String(value));
    else if (lowerName === 'vary') res.vary(String(value));
    else res.setHeader(name, value);
    names.push(name);
  }
  return removeHeadersOnError(names, res, next);
}

/** Returns a `next` that first removes these headers, so that the error response does not inherit them. */
export function removeHeadersOnError(names: readonly string[], res: Response, next: NextFunction): NextFunction {
  return (error?: unknown) => {
    if (!res.headersSent) for (const name of names) if (name.toLowerCase() !== 'vary') res.removeHeader(name);
    next(error);
  };
}

/** These describe one particular response. Others, such as cookies and CORS headers, hold for an error too. */
const REPRESENTATION_HEADER = /^(?:etag|last-modified|expires|location|repr-digest|content-(?!security-policy).*)$/;

/** Passes on an error in the place of a response, whose status and headers the error handler must not find. */
export function failResponse(error: unknown, res: Response, next: NextFunction): void {
  if (!res.headersSent) {
    res.statusCode = 500;
    for (const name of res.getHeaderNames()) if (REPRESENTATION_HEADER.test(name)) res.removeHeader(name);
    if (!/no-store/i.test(String(res.getHeader('cache-control')))) res.removeHeader('cache-control');
  }
  next(error || new Error(`An answer failed with ${String(error)} in the place of an error.`));
}
