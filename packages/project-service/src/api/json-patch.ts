import type { NextFunction, Request, Response } from 'express';
import createError from 'http-errors';
import { z } from 'zod';
import { requestPrecondition } from '../http/preconditions.ts';
import type { Named } from '../model.ts';
import { type Precondition, staleError } from '../store/errors.ts';
import type { Stored } from '../store/tables.ts';

/** A client that follows a rename's redirect repeats its request with the old ETag, which the store may accept. */
const acceptedVersions = ({ version, versionBeforeRename }: Stored<unknown>) => [
  version,
  versionBeforeRename ?? version,
];

/** Returns the item for `patchBody`. A stale ETag gets its 412 here, before an operation can fail with 409. */
export function itemToPatch<Item>(req: Request<unknown>, noun: string, loaded: Stored<Item>): Item {
  if (!acceptedVersions(loaded).some(requestPrecondition(req))) throw staleError(noun, loaded.version);
  return loaded.item;
}

/** The request's precondition, plus one more: the stored item is still the version that was patched. */
export function unchangedSince(req: Request<unknown>, loaded: Stored<unknown>): Precondition {
  return (version) => {
    if (!requestPrecondition(req)(version)) return false;
    if (version !== undefined && acceptedVersions(loaded).includes(version)) return true;
    const message = 'The item changed while the patch was applied. Nothing was written, so send it again.';
    throw createError(409, message, { type: 'patch.conflict' });
  };
}

/** An item is flat, so a pointer names one of its fields, or with '' all of them. */
const field = z
  .string()
  .regex(/^(\/\w+)?$/)
  .transform((pointer) => pointer.slice(1));
const Operations = z.array(
  z.union([
    z.object({ op: z.enum(['add', 'replace', 'test']), path: field, value: z.unknown() }),
    z.object({ op: z.enum(['copy', 'move']), path: field, from: field }),
    z.object({ op: z.literal('remove'), path: field }),
  ]),
);

/**
 * Whether a patch sets the name, and the item already holds all that it sets. What the patch reads from a field before
 * overwriting it can no longer be verified, so the operations are walked backwards.
 */
function isAlreadyApplied(patch: unknown, item: Named, schema: z.ZodType<object>): boolean {
  const stored = new Map<string, unknown>(Object.entries(item));
  const written = new Map<string, unknown>();
  const write = (key: string, value: unknown) => written.has(key) || written.set(key, value);
  let setsName = false;

  for (const operation of Operations.safeParse(patch).data?.reverse() ?? []) {
    const { path } = operation;
    if ('from' in operation) {
      const isSourceGone = operation.op === 'move' || written.has(operation.from);
      write(path, stored.get(isSourceGone ? path : operation.from));
      if (operation.op === 'move') write(operation.from, null);
    } else if (operation.op === 'remove') {
      write(path, null);
    } else {
      for (const [key, value] of Object.entries(path ? { [path]: operation.value } : Object(operation.value))) {
        if (operation.op !== 'test') write(key, value);
        else if (!written.has(key) && stored.get(key) !== value) return false;
        setsName ||= operation.op !== 'test' && key === 'name';
      }
    }
  }
  const fields = setsName && schema.safeParse(Object.fromEntries(written)).data;
  return Boolean(fields) && Object.entries(fields as object).every(([key, value]) => stored.get(key) === value);
}

/**
 * A client that follows a rename's 301 sends its patch again, and a `test` of an old value would then fail. So a patch
 * that only repeats the item's last change, a rename, is replaced by an empty one. `noun` is the loader's name.
 */
export function skipRepeatedRename<Noun extends string>(
  noun: Noun,
  schema: z.ZodType<object>,
): (req: Request<object> & { input: Record<Noun, Stored<Named>> }, res: Response, next: NextFunction) => void {
  return function skipRepeatedRename(req, _res, next) {
    const { item, versionBeforeRename } = req.input[noun];
    if (versionBeforeRename !== null && isAlreadyApplied(req.body, item, schema)) req.body = [];
    next();
  };
}
