import { type Db, type Dialect, type Engine, firstRow } from './database.ts';
import { format1 } from './formats/format-1.ts';
import { format2 } from './formats/format-2.ts';
import { Sql, sql } from './sql.ts';

/** The statements that lead to each format, from 1 up. A released entry never changes: add one. */
const MIGRATIONS = [format1, format2];

/** The format that this program reads and writes. */
export const FORMAT: number = MIGRATIONS.length;

export function newerFormat(format: number): Error {
  return new Error(`it has format ${format}, and this program knows only up to ${FORMAT}. Upgrade restwell-service.`);
}

/** 0 for an empty database. */
async function knownFormat(db: Db, dialect: Dialect): Promise<number> {
  if (!(await firstRow(db, dialect.findTables))) return 0;
  const { format = 0 } = (await firstRow<{ format: number }>(db, sql`select format from restwell`)) ?? {};
  if (format > FORMAT) throw newerFormat(format);
  return format;
}

/** Brings the database up to `FORMAT`, whole or not at all. A newer one is refused before anything is written. */
export async function migrate(engine: Engine): Promise<void> {
  const { dialect } = engine;
  if ((await knownFormat(engine, dialect)) < FORMAT) {
    await engine.migration(async (trx) => {
      // Another instance may have come first.
      const remaining = MIGRATIONS.slice(await knownFormat(trx, dialect));
      for (const text of remaining.flatMap((migration) => migration(dialect.name))) await trx.query(new Sql(text));
      trx.atCommit(sql`update restwell set format = ${FORMAT}`);
    });
  }
  engine.afterMigration?.();
}
