import type { Request, Response } from 'express';
import { isMock } from './hosts.ts';
import { FORM_PAIRS, METHOD_SEEN, type RequestFlags, SETTLED } from './marks.ts';
import { USE_PRIVATE_FIELDS } from './private-fields.ts';

/**
 * Call before adding properties to a request or its response. Once Express has swapped an object's prototype, V8 makes
 * a new hidden class for every property added to it, in every request, and no cached look-up hits again. Deleting a
 * property turns the object into a hash table, which has neither cost, and is nearly twice as fast on `app.listen`.
 * Where the property is not the object's own, as on HTTP/2, the object stays as it is, which is only slower.
 */
export function useDictionaryMode(req: Request & RequestFlags, res: Response): void {
  if (req[SETTLED]) return;
  deleteAndRestore(req, 'httpVersion');
  deleteAndRestore(res, 'sendDate');
  req[SETTLED] = true;
  res.req ??= req; // A mock response does not know its request.
  // Nor has it a `flushHeaders`, but for the one of Node's that an Express app gives it, which throws.
  if (isMock(req) && !Object.hasOwn(res, 'flushHeaders')) res.flushHeaders = flushNothing;
}

function flushNothing(): void {}

function deleteAndRestore<Target extends object>(target: Target, key: keyof Target): void {
  if (!USE_PRIVATE_FIELDS || !Object.hasOwn(target, key)) return;
  const value = target[key];
  if (Reflect.deleteProperty(target, key)) target[key] = value;
}

/**
 * For a request that is born with its final prototype. Node, Express and the parsers add these fields at a moment that
 * depends on the kind of request. Each order is another hidden class, and past four of them V8 stops caching look-ups.
 * `body` is not among them, because adapters take `'body' in req` to mean that it was parsed.
 */
export function reserveFields(req: RequestFlags & { _eventsCount?: number; _body?: unknown; route?: unknown }): void {
  // Each private field gets the value that it already shows, from the prototype or by its absence.
  if (req._eventsCount === 0) req._eventsCount = 0;
  if (req._body === undefined) req._body = undefined;
  req.route = undefined;
  req[SETTLED] = true;
  req[METHOD_SEEN] = false;
  req[FORM_PAIRS] = undefined;
}
