import { sql } from 'kysely';
import { type Db, inTransaction } from './database.ts';
import { missing, Unavailable } from './errors.ts';
import { FORMAT, newerFormat } from './migrations.ts';

/** A write in progress. */
export interface Change {
  trx: Db;
  /** The version that it gives to all that it changes. No other write ever has it. */
  version: number;
}

/** The project that tasks, assignments and a logo belong to. */
export interface Owner {
  id: number;
  name: string;
}

/**
 * Runs a write in a transaction. Its first statement advances the clock, and so locks that row: the writes of all
 * instances take turns, and what one has read stays true until it commits. The clock never falls behind the time in
 * milliseconds, so that versions are not given twice even after a backup is restored.
 */
export function write<Result>(db: Db, work: (change: Change) => Promise<Result>): Promise<Result> {
  return inTransaction(db, async (trx) => {
    const now = Date.now();
    const { clock, format } = await trx
      .updateTable('restwell')
      .set({ clock: sql`case when clock < ${now} then ${now} else clock + 1 end` })
      .returning(['clock', 'format'])
      .executeTakeFirstOrThrow();
    // A newer instance may have migrated the database since this one started.
    if (format > FORMAT) throw new Unavailable(newerFormat(format));
    return work({ trx, version: clock });
  });
}

/** A write to something that the project's report shows. It is refused when the project has gone. */
export function writeUnder<Result>(db: Db, owner: Owner, work: (change: Change) => Promise<Result>): Promise<Result> {
  return write(db, async (change) => {
    const { numUpdatedRows } = await change.trx
      .updateTable('projects')
      .set({ report_version: change.version })
      .where('id', '=', owner.id)
      .executeTakeFirstOrThrow();
    if (numUpdatedRows === 0n) throw missing('project', owner.name);
    return work(change);
  });
}
