import type { Request, Response } from 'express';
import { FORM_PAIRS, type Marks, METHOD_SEEN, SETTLED } from './marks.ts';

/**
 * Call before adding properties to a request or its response. Once Express has swapped an object's prototype, V8 makes
 * a new hidden class for every property added to it, in every request, and no cached look-up hits again. Deleting a
 * property turns the object into a hash table, which has neither cost, and is nearly twice as fast on `app.listen`.
 */
export function settle(req: Request & Marks, res: Response): void {
  if (req[SETTLED]) return;
  deleteAndRestore(req, 'httpVersion');
  deleteAndRestore(res, 'sendDate');
  req[SETTLED] = true;
}

function deleteAndRestore<Target extends object>(target: Target, key: keyof Target): void {
  const value = target[key];
  delete target[key];
  target[key] = value;
}

/**
 * For a request that is born with its final prototype. Node, Express and the parsers add these fields at a moment that
 * depends on the kind of request. Each order is another hidden class, and past four of them V8 stops caching look-ups.
 * `body` is not among them, because adapters take `'body' in req` to mean that it was parsed.
 */
export function reserveFields(req: Marks & { _eventsCount?: number; _body?: unknown; route?: unknown }): void {
  req._eventsCount = 0;
  req._body = undefined;
  req.route = undefined;
  req[SETTLED] = true;
  req[METHOD_SEEN] = false;
  req[FORM_PAIRS] = undefined;
}
