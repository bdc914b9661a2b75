import { mkdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setImmediate as nextImmediate, setTimeout as sleep } from 'node:timers/promises';
import { DatabaseSync, type DatabaseSyncInstance } from '@photostructure/sqlite';
import {
  type Db,
  type Dialect,
  EMPTY_SQL,
  type Engine,
  type Sql,
  sql,
  type TransactionBody,
  WAIT_TIMEOUT_MS,
} from './database.ts';
import { UnavailableError } from './errors.ts';
import { KeyedQueue } from './keyed-queue.ts';

export const LOCKED = 'database is locked';

/** SQLite's error messages for an outage. The driver's `all()` throws without the result code. */
const OUTAGES = new Set([
  LOCKED,
  'locking protocol',
  'database or disk is full',
  'disk I/O error',
  'attempt to write a readonly database',
  'unable to open database file',
  // The driver's own message, for a request that is still running after the service has closed the database.
  'database is not open',
]);

const wrapOutage = (error: unknown) => (OUTAGES.has((error as Error).message) ? new UnavailableError(error) : error);

type Prepared = (values: readonly unknown[]) => unknown[];

/** One connection to an SQLite file. It caches every prepared statement; values are parameters, so there are few. */
export class SqliteConnection implements Db {
  readonly #file: DatabaseSyncInstance;
  readonly #prepared = new Map<string, Prepared>();

  /** `timeout` is how many milliseconds SQLite may wait for a lock. The whole process is blocked meanwhile. */
  constructor(path: string, timeout: number) {
    this.#file = new DatabaseSync(path, { timeout, returnArrays: true });
  }

  async query<Row>({ text, values }: Sql): Promise<Row[]> {
    try {
      return (this.#prepared.get(text) ?? this.#prepare(text))(values) as Row[];
    } catch (error) {
      throw wrapOutage(error);
    }
  }

  run(text: string): void {
    try {
      this.#file.exec(text);
    } catch (error) {
      throw wrapOutage(error);
    }
  }

  /** After some errors, such as a full disk, SQLite has rolled back by itself. */
  rollBack(): void {
    if (this.#file.isTransaction) this.run('rollback');
  }

  close(): void {
    this.#prepared.clear();
    this.#file.close();
  }

  #prepare(text: string): Prepared {
    const statement = this.#file.prepare(text);
    const columns = statement.columns().map(({ name }) => name);
    // The driver's own row objects have no prototype, and are slower to create.
    function toRow(cells: unknown[]) {
      const row: Record<string, unknown> = {};
      for (let index = 0; index < cells.length; index++) row[columns[index] as string] = cells[index];
      return row;
    }
    const prepared: Prepared = (values) => statement.all(...values).map(toRow);
    this.#prepared.set(text, prepared);
    return prepared;
  }
}

/** A write locks the whole file, so SQLite needs no row locks. */
const dialect: Dialect = {
  name: 'sqlite',
  findFormatTable: sql`select 1 from sqlite_schema where name = 'restwell'`,
  takeVersion: (floor) => sql`update restwell set clock = max(clock + 1, ${floor}) returning format, clock as version`,
  takenVersion: sql`(select clock from restwell)`,
  forShare: EMPTY_SQL,
  forUpdate: EMPTY_SQL,
  anyOf: (values) => sql`in (select value from json_each(${JSON.stringify(values)}))`,
};

/** Waits for another process's write by polling, because SQLite's busy timeout would block our reads too. */
async function begin(writer: SqliteConnection, mayWait: () => boolean): Promise<void> {
  for (let pause = 1; ; pause = Math.min(2 * pause, 25)) {
    try {
      return writer.run('begin immediate');
    } catch (error) {
      if ((error as Error).message !== LOCKED || !mayWait()) throw error;
    }
    await sleep(pause);
  }
}

async function transact<Result>(
  writer: SqliteConnection,
  mayWait: () => boolean,
  body: TransactionBody<Result>,
): Promise<Result> {
  await begin(writer, mayWait);
  try {
    const queued: Sql[] = [];
    const result = await body({ query: (each) => writer.query(each), atCommit: (each) => queued.push(each) });
    for (const statement of queued) await writer.query(statement);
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
  const writer = new SqliteConnection(path, WAIT_TIMEOUT_MS);
  // In WAL mode a reader waits for a lock only while the log is recovered after a crash.
  const reader = new SqliteConnection(path, WAIT_TIMEOUT_MS);
  const queue = new KeyedQueue();
  let isClosing = false;

  function transaction<Result>(body: TransactionBody<Result>): Promise<Result> {
    const deadline = performance.now() + WAIT_TIMEOUT_MS;
    return queue.run('file', () => transact(writer, () => !isClosing && performance.now() < deadline, body));
  }

  return {
    dialect,
    waitForBatch: batchByTick(),
    query: (statement) => reader.query(statement),
    transaction: (_key, body) => transaction(body),
    migration: transaction,
    afterMigration() {
      writer.run('pragma journal_mode = wal');
      // With the default `synchronous` of WAL mode, a power cut could lose the last acknowledged writes.
      writer.run('pragma synchronous = full; pragma foreign_keys = on; pragma busy_timeout = 0');
      // 24 MB. A page sorted by date has rows all over a large table, and the default cache of 2 MB would reread each.
      reader.run('pragma cache_size = -24000');
    },
    async close() {
      isClosing = true;
      await queue.drained();
      reader.close();
      try {
        // SQLite checkpoints on close, but the driver delays that until its statements are garbage-collected.
        writer.run('pragma wal_checkpoint(truncate)');
      } catch {
        // The disk is full. The data stays in the log, and the next start reads it.
      }
      writer.close();
    },
  };
}

/** The requests of a batch run concurrently and each may read a page, so the size limits their memory. */
const BATCH_SIZE = 8;

/**
 * Returns a function that waits until the event loop has read the pending requests, then releases its callers in
 * batches. Running one step for several requests in a row is much faster than taking each request from its socket to
 * the database and back. A lone caller waits for no other.
 */
export function batchByTick(): () => Promise<void> {
  let open: { size: number; start: Promise<void> } | undefined;
  return function waitForBatch() {
    if (!open || open.size === BATCH_SIZE) {
      const start: Promise<void> = nextImmediate().then(() => {
        if (open?.start === start) open = undefined;
      });
      open = { size: 0, start };
    }
    open.size++;
    return open.start;
  };
}
