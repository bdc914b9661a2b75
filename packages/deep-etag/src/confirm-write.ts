import type { ServerResponse } from 'node:http';
import createError from 'http-errors';
import { entityTag, isVersion, type ResourceState, setValidators } from './etag.ts';
import { type ConditionalRequest, hasWritePrecondition } from './preconditions.ts';

interface WriteRequest extends ConditionalRequest {
  readonly res?: ServerResponse | undefined;
}

/** What a database driver returns when its `WHERE` clause matched nothing. */
type NoRow = undefined | null | false | 0;
type Rows<Row> = readonly (Row | NoRow)[] | Row | NoRow;
type WriteResult<Row> = PromiseLike<Rows<Row>> | Rows<Row>;

/**
 * Finishes a write that is conditional on the version, such as `UPDATE … WHERE version = $1 RETURNING *`.
 * Resolves to the stored row, and sets the response's `ETag` from it. No row, or an ORM's optimistic-lock error, means
 * that someone else wrote first: it then rejects with 412, or with 409 if the request has no precondition.
 *
 * @param result The stored row, an array that starts with it, or a promise of either.
 * @param stateOf Returns the row's state, as the lookup of `deepEtag` does. Default: the row itself.
 *
 * @example
 * ```ts
 * import { confirmWrite, deepEtag } from '@restwell/deep-etag';
 * import express from 'express';
 *
 * let note = { text: 'Buy paint', version: 1 };
 * async function updateIfUnchanged(version: number, text: string) {
 *   if (note.version === version) return (note = { text, version: version + 1 });
 * }
 *
 * const conditional = deepEtag((_req, res) => (res.locals.note = note), { required: true });
 * express().put('/note', express.json(), conditional, async (req, res) => {
 *   res.json(await confirmWrite(req, updateIfUnchanged(res.locals.note.version, req.body.text)));
 * });
 * ```
 */
export function confirmWrite<Row extends ResourceState>(req: WriteRequest, result: WriteResult<Row>): Promise<Row>;
/** The same, for a row that has no `version`, or whose ETag has a variant. */
export function confirmWrite<Row>(
  req: WriteRequest,
  result: WriteResult<Row>,
  stateOf: (row: Row) => ResourceState,
): Promise<Row>;
export async function confirmWrite(
  req: WriteRequest,
  result: unknown,
  stateOf?: (row: unknown) => ResourceState,
): Promise<unknown> {
  let rows: unknown;
  try {
    rows = await result;
  } catch (error) {
    throw isOptimisticLockError(error) ? writeConflict(req, { cause: error }) : error;
  }
  const row: unknown = Array.isArray(rows) ? rows[0] : rows;
  if (row == null || row === false || row === 0) throw writeConflict(req);

  // This runs on DELETE too. Otherwise `{ rowCount: 0 }` would pass for a deleted row.
  const state = readState(row, stateOf);
  if (req.method !== 'DELETE' && req.res) setValidators(req.res, isNotError, entityTag(state));
  return row;
}

const isNotError = (status: number): boolean => status < 400;

/** Sequelize, TypeORM and MikroORM have `OptimisticLock` in the error's name. Mongoose throws a `VersionError`. */
function isOptimisticLockError(error: unknown): boolean {
  const { name } = Object(error) as { name?: unknown };
  return typeof name === 'string' && (name.includes('OptimisticLock') || name === 'VersionError');
}

function writeConflict(req: WriteRequest, fields?: { cause: unknown }): Error {
  const message = 'Another request changed the resource first, so this write was not applied. Read it again';
  return hasWritePrecondition(req.headers)
    ? createError(412, `${message}, and send its ETag in If-Match.`, { ...fields, type: 'precondition.failed' })
    : createError(409, `${message}, and retry.`, { ...fields, type: 'write.conflict' });
}

function readState(row: unknown, stateOf: ((row: unknown) => ResourceState) | undefined): ResourceState {
  const message =
    'confirmWrite: the result of the write has no "version". Return the stored row, as "RETURNING *" does, and not ' +
    'a count. If its version has another name, pass "stateOf" to return it as a string, a finite number or a bigint.';
  let state: ResourceState | undefined;
  try {
    state = stateOf ? stateOf(row) : (row as ResourceState);
  } catch (error) {
    // For example, `row.updatedAt.getTime()` throws when it is given a count.
    throw error instanceof TypeError ? new TypeError(message, { cause: error }) : error;
  }
  if (!isVersion(state?.version)) throw new TypeError(message);
  return state;
}
