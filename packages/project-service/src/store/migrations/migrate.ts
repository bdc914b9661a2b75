import { type Db, type Dialect, type Engine, firstRow, Sql, sql } from '../database.ts';
import { UnavailableError } from '../errors.ts';
import { format1 } from './format-1.ts';
import { format2 } from './format-2.ts';

/** One migration for each database format, from 1 up. Never change a released migration: add a new one. */
const MIGRATIONS = [format1, format2];

/** The format that this program reads and writes. */
export const FORMAT: number = MIGRATIONS.length;

export function newerFormatError(format: number): Error {
  return new Error(`it has format ${format}, and this program knows only up to ${FORMAT}. Upgrade restwell-service.`);
}

/** The database's format, or 0 if it is empty. Throws if the format is newer than this program's. */
async function readFormat(db: Db, dialect: Dialect): Promise<number> {
  if (!(await firstRow(db, dialect.findFormatTable))) return 0;
  const { format = 0 } = (await firstRow<{ format: number }>(db, sql`select format from restwell`)) ?? {};
  if (format > FORMAT) throw newerFormatError(format);
  return format;
}

/** Migrates the database to `FORMAT` in one transaction. A newer database is rejected before anything is written. */
export async function migrate(engine: Engine): Promise<void> {
  const { dialect } = engine;
  // This read times out behind another instance's long migration. The transaction below waits for it instead.
  const format = await readFormat(engine, dialect).catch((error) => {
    if (error instanceof UnavailableError) return 0;
    throw error;
  });
  if (format < FORMAT) {
    await engine.migration(async (trx) => {
      // Another instance may have migrated while this one waited for the lock.
      const remaining = MIGRATIONS.slice(await readFormat(trx, dialect));
      for (const text of remaining.flatMap((migration) => migration(dialect.name))) await trx.query(new Sql(text));
      trx.atCommit(sql`update restwell set format = ${FORMAT}`);
    });
  }
  engine.afterMigration?.();
}
