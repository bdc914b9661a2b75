import { type Engine, firstRow, sql, type Transaction, type TransactionBody } from './database.ts';
import { notFoundError, UnavailableError } from './errors.ts';
import { FORMAT, newerFormatError } from './migrations/migrate.ts';

/** A write in progress. */
export interface WriteContext {
  trx: Transaction;
  /** The new version of everything that this write changes. No other write has it. */
  version: number;
}

/** The project that tasks, assignments and a logo belong to. */
export interface ProjectRef {
  id: number;
  name: string;
}

/**
 * The two steps of a write. What `read` finds must stay true until the commit, so it locks first: the user's row to
 * change a user, and the project's row to change a project or anything in it. To avoid deadlocks, a write that needs
 * several locks takes the user first, and then the projects by id.
 */
export interface WriteSteps<Found, Result> {
  read: TransactionBody<Found>;
  apply(found: Found, context: WriteContext): Result | Promise<Result>;
}

export const queueKey = (table: string, name: string): string => `${table}/${name}`;

export function write<Found, Result>(engine: Engine, key: string, steps: WriteSteps<Found, Result>): Promise<Result> {
  return engine.transaction(key, async (trx) => {
    const [taken, found] = await Promise.allSettled([takeVersion(engine, trx), steps.read(trx)]);
    if (taken.status === 'rejected') throw taken.reason;
    if (found.status === 'rejected') throw found.reason;
    return steps.apply(found.value, { trx, version: taken.value });
  });
}

async function takeVersion({ dialect }: Engine, trx: Transaction): Promise<number> {
  const row = await firstRow<{ format: number; version: number }>(trx, dialect.takeVersion(versionFloor()));
  if (!row) throw new Error('The table restwell has lost its row.');
  // A newer instance may have migrated the database since this one started.
  if (row.format > FORMAT) throw new UnavailableError(newerFormatError(row.format));
  return row.version;
}

/** Locks a project and gives its report a new version. Throws if the project has been deleted. */
export async function touchReport({ dialect }: Engine, trx: Transaction, { id, name }: ProjectRef): Promise<void> {
  const touch = sql`update projects set report_version = ${dialect.takenVersion} where id = ${id} returning id`;
  if (!(await firstRow(trx, touch))) throw notFoundError('project', name);
}

/** Tells the two units of a version apart: as milliseconds it is after the year 5000, as microseconds it is in 1973. */
const FIRST_IN_MICROSECONDS = 1e14;

/**
 * The lowest version that a write may take: the time in microseconds. Writes are never fast enough to run ahead of the
 * clock, so no version is reused, even after a backup is restored.
 */
export function versionFloor(): number {
  return Date.now() * 1000;
}

/** When the write with this version was made. The versions of format 1 count milliseconds. */
export function versionTime(version: number): Date {
  return new Date(version < FIRST_IN_MICROSECONDS ? version : version / 1000);
}
