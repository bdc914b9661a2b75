import type { NextFunction, Response } from 'express';
import { removing } from './head.ts';
import type { ReplyHeaders } from './reply.ts';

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
