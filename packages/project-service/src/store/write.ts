import { type Engine, firstRow, type Transaction, type Work } from './database.ts';
import { missing, Unavailable } from './errors.ts';
import { FORMAT, newerFormat } from './migrations.ts';
import { sql } from './sql.ts';
import { versionFloor } from './versions.ts';

/** A write in progress. */
export interface Change {
  trx: Transaction;
  /** The version that it gives to all that it changes. No other write ever has it. */
  version: number;
}

/** The project that tasks, assignments and a logo belong to. */
export interface Owner {
  id: number;
  name: string;
}

/**
 * The two halves of a write. What `read` finds must stay true until the commit, so it locks first: a user's row for a
 * change to that user, and a project's row for a change to the project or to anything in it. Where it needs several,
 * it takes the user first and then the projects by id, so that no two writes can wait for each other.
 */
export interface Steps<Found, Result> {
  read: Work<Found>;
  apply(found: Found, change: Change): Result | Promise<Result>;
}

export const laneOf = (table: string, name: string): string => `${table}/${name}`;

export function write<Found, Result>(engine: Engine, lane: string, steps: Steps<Found, Result>): Promise<Result> {
  return engine.transaction(lane, async (trx) => {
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
  if (row.format > FORMAT) throw new Unavailable(newerFormat(row.format));
  return row.version;
}

/** Locks a project for a change to something that its report shows. It is refused when the project has gone. */
export async function touchReport({ dialect }: Engine, trx: Transaction, { id, name }: Owner): Promise<void> {
  const touch = sql`update projects set report_version = ${dialect.takenVersion} where id = ${id} returning id`;
  if (!(await firstRow(trx, touch))) throw missing('project', name);
}
