import { type Dialect, type Engine, firstRow, PATIENCE_MS, type Work } from './database.ts';
import { Unavailable } from './errors.ts';
import { Lanes } from './lanes.ts';
import { type PostgresConnection, PostgresPool } from './postgres-pool.ts';
import { tlsAdvice, withPlainSslMode } from './postgres-tls.ts';
import { type Sql, sql } from './sql.ts';

const dialect: Dialect = {
  name: 'postgres',
  findTables: sql`select 1 from pg_tables where schemaname = current_schema() and tablename = 'restwell'`,
  takeVersion: (floor) => sql`select format, take_version(${floor}) as version from restwell`,
  takenVersion: sql`currval('versions')`,
  forShare: sql`for share`,
  // Plain `for update` would also hold up the checks of foreign keys, which do not keep to our order of locks.
  forUpdate: sql`for no key update`,
  among: (values) => sql`= any(${values})`,
};

/** SQLSTATEs for a name that another writer took first, a deadlock, and a failure to serialize. */
const LOST_RACE = /^(23505|40P01|40001)$/;
const ATTEMPTS = 8;
const ANSWER_MS = 30_000;

/** "restwell" in ASCII. */
const MIGRATION_LOCK = 0x7265_7374_7765_6c6cn;

/**
 * Every write begins at `restwell`, so the open ones end first, and the next ones see the new format. Reads take the
 * other two in either order, so this lets go of all and tries again, before the server would fail a read as a deadlock.
 */
const LOCK_TABLES = sql`do $$ begin
  loop
    begin
      lock table restwell;
      set local lock_timeout = '200ms';
      lock table tasks, assignments;
      set local lock_timeout = 0;
      return;
    exception when lock_not_available then
      perform pg_sleep(0.1);
    end;
  end loop;
end $$`;

/** `begin` travels with the work's first statements and `commit` with its last, so most writes take two round trips. */
async function transact<Result>(connection: PostgresConnection, work: Work<Result>): Promise<Result> {
  const kept: Sql[] = [];
  try {
    const [, result] = await Promise.all([
      // A server's default may be stricter, and would fail writers that had to wait.
      connection.query(sql`begin isolation level read committed`),
      work({ query: (each) => connection.query(each), atCommit: (each) => kept.push(each) }),
    ]);
    await Promise.all([...kept, sql`commit`].map((each) => connection.query(each)));
    return result;
  } catch (error) {
    // This fails only on a broken connection, which is closed.
    await connection.query(sql`rollback`).catch(() => {});
    throw error;
  }
}

async function transactUntilWon<Result>(pool: PostgresPool, work: Work<Result>): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await pool.lend((connection) => transact(connection, work));
    } catch (error) {
      if (!LOST_RACE.test((error as NodeJS.ErrnoException).code ?? '')) throw error;
      if (attempt === ATTEMPTS) throw new Unavailable(error);
    }
  }
}

async function checkServer(connection: PostgresConnection): Promise<void> {
  const { server_encoding } = (await firstRow<Record<string, string>>(connection, sql`show server_encoding`)) ?? {};
  if (server_encoding !== 'UTF8')
    throw new Error(`its encoding is ${server_encoding}. Create it with ENCODING 'UTF8'.`);
}

/** Connects to a `postgres://` URL. Reads have connections of their own, which no waiting write can take. */
export async function openPostgres(location: string): Promise<Engine> {
  const url = withPlainSslMode(location);
  const readers = new PostgresPool(url, { size: 6, answerMs: ANSWER_MS, lockMs: 0 });
  const writers = new PostgresPool(url, { size: 10, answerMs: ANSWER_MS, lockMs: PATIENCE_MS });
  const lanes = new Lanes();
  try {
    await readers.lend(checkServer);
  } catch (error) {
    await readers.close();
    const advice = error instanceof Unavailable && tlsAdvice(error.cause as Error);
    throw advice ? new Error(`${error.message.trim()}. ${advice}`, { cause: error }) : error;
  }

  return {
    dialect,
    query: (statement) => readers.lend((connection) => connection.query(statement)),
    // Writes that would wait for one row wait here instead, and so leave the connections to the other projects.
    transaction(lane, work) {
      const deadline = performance.now() + PATIENCE_MS;
      return lanes.run(lane, async () => {
        if (performance.now() > deadline) throw new Unavailable(new Error('a write waited too long for its turn'));
        return transactUntilWon(writers, work);
      });
    },
    async migration(work) {
      const pool = new PostgresPool(url, { size: 1, answerMs: 0, lockMs: 0 });
      await transactUntilWon(pool, async (trx) => {
        await trx.query(sql`select pg_advisory_xact_lock(${MIGRATION_LOCK})`);
        if (await firstRow(trx, dialect.findTables)) await trx.query(LOCK_TABLES);
        await trx.query(sql`reset enable_seqscan; reset enable_hashjoin; reset enable_sort`);
        await work(trx);
      }).finally(() => pool.close());
    },
    async close() {
      await lanes.drained();
      await Promise.all([readers.close(), writers.close()]);
    },
  };
}
