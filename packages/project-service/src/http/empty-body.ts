import { checkPreconditions } from '@restwell/deep-etag';
import type { Request } from 'express';
import createError from 'http-errors';
import type { Named } from '../model.ts';
import type { Stored } from '../store/named-rows.ts';

const DOCUMENT = /^\s*(application\/json|(application|text)\/xml)\s*(;|$)/i;

function hasValues({ name: _name, ...fields }: Named): boolean {
  return Object.entries(fields).some(([key, value]) => (key === 'status' ? value !== 'todo' : Boolean(value)));
}

/**
 * A PUT that announces JSON or XML and sends none has most likely lost its body, as with `curl -d @missing-file`. It may
 * create an item, but not erase one. `find` is only called for such a request.
 */
export async function refuseErasing(
  req: Request<unknown>,
  find: () => Promise<Stored<Named> | undefined>,
): Promise<void> {
  if (req.body !== undefined || !DOCUMENT.test(req.headers['content-type'] ?? '')) return;
  const stored = await find();
  // A failed condition has an answer of its own.
  if (!stored || !hasValues(stored.item) || checkPreconditions(req, stored) !== 'proceed') return;
  const message = 'The body is empty, and would erase the stored fields. Send them, or an empty object to reset them.';
  throw createError(400, message, { type: 'entity.empty' });
}
