import type { Request } from 'express';
import createError from 'http-errors';
import { conditionOf } from '../http/condition.ts';
import { type Condition, stale } from '../store/errors.ts';
import type { Stored } from '../store/named-rows.ts';

/** A client that follows a rename repeats its request with the tag from before, which the store may let pass. */
const versionsOf = ({ version, versionBeforeRename }: Stored<unknown>) => [version, versionBeforeRename ?? version];

/** The item for `patchBody`. A failed condition is answered ahead of any operation that fails because of it. */
export function patchable<Item>(req: Request<unknown>, noun: string, loaded: Stored<Item>): Item {
  if (!versionsOf(loaded).some(conditionOf(req))) throw stale(noun, loaded.version);
  return loaded.item;
}

/** The request's condition, and that the item is still the one that the operations were applied to. */
export function unchangedSince(req: Request<unknown>, loaded: Stored<unknown>): Condition {
  return (version) => {
    if (!conditionOf(req)(version)) return false;
    if (version !== undefined && versionsOf(loaded).includes(version)) return true;
    const message = 'The item changed while the patch was applied. Nothing was written, so send it again.';
    throw createError(409, message, { type: 'patch.conflict' });
  };
}
