import type { Request, RequestHandler } from 'express';
import { Budget } from './budget.ts';

const MB = 1024 * 1024;
const SMALL = 64 * 1024;

/** The most that the parsers will hold of a body. One that is chunked or compressed may be as large as their limit. */
function sizeOf({ headers }: Request): number {
  if (headers['transfer-encoding'] !== undefined) return MB;
  const length = Number(headers['content-length'] ?? 0);
  return length > 0 && headers['content-encoding'] !== undefined ? MB : Math.min(length, MB);
}

/**
 * Bounds the bodies that are read at one time. The others wait unread, which holds back their senders. Small ones have
 * a budget of their own, so that uploads cannot crowd out ordinary writes.
 */
export function bodyBudget(): RequestHandler {
  const small = new Budget(8 * MB, 'writes');
  const large = new Budget(24 * MB, 'uploads');
  return function bodyBudget(req, res, next) {
    const size = sizeOf(req);
    if (size === 0) return next();
    (size > SMALL ? large : small).take(size, res).then(() => next(), next);
  };
}
