import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { memoize } from '@restwell/internal/media-types';
import Sqlite from 'better-sqlite3';
import { CompiledQuery, Kysely, type SqliteDatabase, SqliteDialect, sql } from 'kysely';
import type { Engine, Tables } from './database.ts';
import { Unavailable } from './errors.ts';

const OUTAGE = /^SQLITE_(BUSY|LOCKED|FULL|IOERR|READONLY|CANTOPEN)/;

function markingOutages<Result>(run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    throw error instanceof Sqlite.SqliteError && OUTAGE.test(error.code) ? new Unavailable(error) : error;
  }
}

/** Kysely prepares a statement for each query, whose native memory only a late garbage collection would free. */
function withStatementCache(file: Sqlite.Database): SqliteDatabase {
  const prepare = memoize((text: string): ReturnType<SqliteDatabase['prepare']> => {
    const statement = markingOutages(() => file.prepare(text));
    return {
      reader: statement.reader,
      all: (values) => markingOutages(() => statement.all(values)),
      run: (values) => markingOutages(() => statement.run(values)),
      iterate: (values) => statement.iterate(values),
    };
  });
  return { prepare, close: () => file.close() };
}

/** A plain `begin` that reads first cannot wait for another process's write: it fails when it comes to write. */
class ImmediateDialect extends SqliteDialect {
  override createDriver() {
    const driver = super.createDriver();
    driver.beginTransaction = async (connection) => {
      await connection.executeQuery(CompiledQuery.raw('begin immediate'));
    };
    return driver;
  }
}

/** Opens an SQLite file, and creates it and its folder when they are missing. */
export function openSqlite(path: string): Engine {
  mkdirSync(dirname(path), { recursive: true });
  const file = new Sqlite(path);
  return {
    db: new Kysely<Tables>({ dialect: new ImmediateDialect({ database: withStatementCache(file) }) }),
    types: { id: 'integer primary key autoincrement', integer: 'integer', name: 'text', bytes: 'blob' },
    tableOptions: 'strict',
    async beginMigration(trx) {
      const { rows } = await sql`select 1 from sqlite_schema where name = 'restwell'`.execute(trx);
      return rows.length > 0;
    },
    afterMigration() {
      file.pragma('journal_mode = wal');
      // In WAL mode the default would let a power cut take the last acknowledged writes.
      file.pragma('synchronous = full');
      file.pragma('foreign_keys = on');
    },
  };
}
