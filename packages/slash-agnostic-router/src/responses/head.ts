// What the head of an answer says, before it is sent.

import type { NextFunction, Response } from 'express';
import type { ReplyHeaders } from './reply.ts';

/** These describe an answer, where cookies and CORS headers hold for the error that takes its place too. */
const OF_THE_ANSWER = /^(?:etag|last-modified|expires|location|repr-digest|content-(?!security-policy).*)$/;

export function isSuccess(status: number): boolean {
  return status >= 200 && status < 300;
}

export function allowsBody(status: number): boolean {
  return status !== 204 && status !== 205 && status !== 304;
}

/** The type that the handler has set, or else the one that `produces` chose for a success. */
export function settledType(res: Response): string | undefined {
  return res.getHeader('content-type')?.toString() ?? (isSuccess(res.statusCode) ? res.mediaType : undefined);
}

/** Names the language that `contentNegotiation` has picked, for a body that does not pass through `res.negotiate`. */
export function setLanguage(res: Response & { language?: string | undefined }): void {
  if (res.language !== undefined && !res.hasHeader('content-language')) res.setHeader('content-language', res.language);
}

/** Hands on an error in the place of an answer, which leaves nothing of itself for the error handler to send. */
export function withdraw(error: unknown, res: Response, next: NextFunction): void {
  if (!res.headersSent) {
    res.statusCode = 500;
    for (const name of res.getHeaderNames()) if (OF_THE_ANSWER.test(name)) res.removeHeader(name);
    if (!/no-store/i.test(String(res.getHeader('cache-control')))) res.removeHeader('cache-control');
  }
  next(error || new Error(`An answer failed with ${String(error)} in the place of an error.`));
}

/** A `next` that first takes back these headers, which came with the answer that has failed. */
export function removing(names: readonly string[], res: Response, next: NextFunction): NextFunction {
  return (error?: unknown) => {
    if (!res.headersSent) for (const name of names) if (name.toLowerCase() !== 'vary') res.removeHeader(name);
    next(error);
  };
}

/** Puts a reply's status and headers on the response. Gives the `next` to call if its body then fails. */
export function setHead(
  status: number,
  headers: ReplyHeaders | undefined,
  res: Response,
  next: NextFunction,
): NextFunction {
  res.statusCode = status;
  if (!headers) return next;
  const names: string[] = [];
  for (const name in headers) {
    const value = headers[name];
    if (value === undefined) continue;
    const known = name.toLowerCase();
    // `res.location` encodes what a header cannot hold, and `res.vary` keeps the names that the choice has added.
    if (known === 'location') res.location(String(value));
    else if (known === 'vary') res.vary(String(value));
    else res.setHeader(name, value);
    names.push(name);
  }
  return removing(names, res, next);
}
