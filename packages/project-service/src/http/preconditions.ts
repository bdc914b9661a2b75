import { checkPreconditions } from '@restwell/deep-etag';
import type { NextFunction, Request, Response } from 'express';
import createError from 'http-errors';
import type { Named } from '../model.ts';
import type { Precondition } from '../store/errors.ts';
import type { Stored } from '../store/tables.ts';

/**
 * The request's `If-Match` and `If-None-Match`, as a function that the store calls inside its transaction. Two writers
 * could both pass a check that is made before the transaction.
 */
export function requestPrecondition(req: Request<unknown>): Precondition {
  return (version) => checkPreconditions(req, version === undefined ? undefined : { version }) === 'proceed';
}

const JSON_OR_XML = /^\s*(application\/json|(application|text)\/xml)\s*(;|$)/i;

function hasValues({ name: _name, ...fields }: Named): boolean {
  return Object.entries(fields).some(([key, value]) => (key === 'status' ? value !== 'todo' : Boolean(value)));
}

/**
 * A PUT that declares JSON or XML but sends nothing has probably lost its body, as with `curl -d @missing-file`. It may
 * create an item, but not erase one. `find` is called only for such a request.
 */
export async function rejectEmptyBody(
  req: Request<unknown>,
  find: () => Promise<Stored<Named> | undefined>,
): Promise<void> {
  if (req.body !== undefined || !JSON_OR_XML.test(req.headers['content-type'] ?? '')) return;
  const stored = await find();
  // A failed precondition gets 412 from the store instead.
  if (!stored || !hasValues(stored.item) || checkPreconditions(req, stored) !== 'proceed') return;
  const message = 'The body is empty, and would erase the stored fields. Send them, or an empty object to reset them.';
  throw createError(400, message, { type: 'entity.empty' });
}

/**
 * In a form or XML, the router treats an empty optional field as missing. For `name`, that would let a rename whose new
 * name got lost, as with `curl -d name=$UNSET`, succeed without renaming.
 */
export function rejectEmptyName(req: Request<object>, _res: Response, next: NextFunction): void {
  const name: unknown = req.body?.name;
  if (typeof name !== 'string' || name.trim() !== '' || req.is(['json', '+json'])) return void next();
  const issue = { in: 'body', name: 'name', detail: 'It must not be empty' };
  next(createError(400, `The field "name" is not valid: ${issue.detail}.`, { type: 'input.invalid', errors: [issue] }));
}
