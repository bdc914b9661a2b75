import { mkdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Dialect, type Engine, PATIENCE_MS, type Work } from './database.ts';
import { gathering } from './gathering.ts';
import { Lanes } from './lanes.ts';
import { NOTHING, type Sql, sql } from './sql.ts';
import { LOCKED, SqliteConnection } from './sqlite-connection.ts';

/** A write has the whole file to itself, so it needs no locks on rows. */
const dialect: Dialect = {
  name: 'sqlite',
  findTables: sql`select 1 from sqlite_schema where name = 'restwell'`,
  takeVersion: (floor) => sql`update restwell set clock = max(clock + 1, ${floor}) returning format, clock as version`,
  takenVersion: sql`(select clock from restwell)`,
  forShare: NOTHING,
  forUpdate: NOTHING,
  among: (values) => sql`in (select value from json_each(${JSON.stringify(values)}))`,
};

/** Waits for another process's write on timers, since SQLite's own waiting would stop the reads too. */
async function begin(writer: SqliteConnection, deadline: number): Promise<void> {
  for (let pause = 1; ; pause = Math.min(2 * pause, 25)) {
    try {
      return writer.run('begin immediate');
    } catch (error) {
      if ((error as Error).message !== LOCKED || performance.now() > deadline) throw error;
    }
    await sleep(pause);
  }
}

async function transact<Result>(writer: SqliteConnection, deadline: number, work: Work<Result>): Promise<Result> {
  await begin(writer, deadline);
  try {
    const kept: Sql[] = [];
    const result = await work({ query: (each) => writer.query(each), atCommit: (each) => kept.push(each) });
    for (const statement of kept) await writer.query(statement);
    writer.run('commit');
    return result;
  } finally {
    writer.rollBack();
  }
}

/** Opens an SQLite file, and creates it and its folder when they are missing. */
export function openSqlite(location: string): Engine {
  // The driver would read a relative path that begins with `file:` as a URI.
  const path = resolve(location);
  mkdirSync(dirname(path), { recursive: true });
  const writer = new SqliteConnection(path, PATIENCE_MS);
  // In WAL mode a reader meets a lock only while the log is recovered after a crash.
  const reader = new SqliteConnection(path, PATIENCE_MS);
  const lanes = new Lanes();

  function transaction<Result>(work: Work<Result>): Promise<Result> {
    const deadline = performance.now() + PATIENCE_MS;
    return lanes.run('file', () => transact(writer, deadline, work));
  }

  return {
    dialect,
    gather: gathering(),
    query: (statement) => reader.query(statement),
    transaction: (_lane, work) => transaction(work),
    migration: transaction,
    afterMigration() {
      writer.run('pragma journal_mode = wal');
      // In WAL mode the default would let a power cut take the last acknowledged writes.
      writer.run('pragma synchronous = full; pragma foreign_keys = on; pragma busy_timeout = 0');
      // Up to 24 MB. A page by date has its rows all over a large table, and the default of 2 MB reads each anew.
      reader.run('pragma cache_size = -24000');
    },
    async close() {
      await lanes.drained();
      reader.close();
      try {
        // The driver lets go of the file only when its statements are collected, and SQLite empties the log only then.
        writer.run('pragma wal_checkpoint(truncate)');
      } catch {
        // The log keeps what a full disk cannot take, and the next start reads it.
      }
      writer.close();
    },
  };
}
