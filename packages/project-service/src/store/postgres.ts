import {
  type Dialect,
  type Engine,
  firstRow,
  type Sql,
  sql,
  type TransactionBody,
  WAIT_TIMEOUT_MS,
} from './database.ts';
import { UnavailableError } from './errors.ts';
import { KeyedQueue } from './keyed-queue.ts';
import { type PostgresConnection, PostgresPool } from './postgres-pool.ts';

const dialect: Dialect = {
  name: 'postgres',
  findFormatTable: sql`select 1 from pg_tables where schemaname = current_schema() and tablename = 'restwell'`,
  takeVersion: (floor) => sql`select format, take_version(${floor}) as version from restwell`,
  takenVersion: sql`currval('versions')`,
  forShare: sql`for share`,
  // Plain `for update` would also block foreign key checks, which do not follow our lock order and could deadlock.
  forUpdate: sql`for no key update`,
  anyOf: (values) => sql`= any(${values})`,
};

/** SQLSTATEs for a name that another writer took first, a deadlock, and a failure to serialize. */
const LOST_RACE = /^(23505|40P01|40001)$/;
const ATTEMPTS = 8;

/** "restwell" in ASCII. */
const MIGRATION_LOCK = 0x7265_7374_7765_6c6cn;

/**
 * Every write reads `restwell` first, so locking it lets open writes finish and makes later ones see the new format.
 * Reads lock the other two tables in either order. So this releases its locks and retries after 200 ms, before the
 * server would abort a read as a deadlock.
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

/** `begin` is sent with the first statements and `commit` with the last, so most writes take two round trips. */
async function transact<Result>(connection: PostgresConnection, body: TransactionBody<Result>): Promise<Result> {
  const queued: Sql[] = [];
  try {
    const [, result] = await Promise.all([
      // The server's default isolation level may be stricter, and would fail writers that had to wait.
      connection.query(sql`begin isolation level read committed`),
      body({ query: (each) => connection.query(each), atCommit: (each) => queued.push(each) }),
    ]);
    await Promise.all([...queued, sql`commit`].map((each) => connection.query(each)));
    return result;
  } catch (error) {
    // This fails only on a broken connection, which is closed.
    await connection.query(sql`rollback`).catch(() => {});
    throw error;
  }
}

async function transactWithRetry<Result>(pool: PostgresPool, body: TransactionBody<Result>): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await pool.withConnection((connection) => transact(connection, body));
    } catch (error) {
      if (!LOST_RACE.test((error as NodeJS.ErrnoException).code ?? '')) throw error;
      if (attempt === ATTEMPTS) throw new UnavailableError(error);
    }
  }
}

async function requireUtf8(connection: PostgresConnection): Promise<void> {
  const { server_encoding } = (await firstRow<Record<string, string>>(connection, sql`show server_encoding`)) ?? {};
  if (server_encoding !== 'UTF8')
    throw new Error(`its encoding is ${server_encoding}. Create it with ENCODING 'UTF8'.`);
}

/** Connects to a `postgres://` URL. Reads have their own pool, so that waiting writes cannot starve them. */
export async function openPostgres(location: string): Promise<Engine> {
  const url = withPlainSslMode(location);
  const readers = new PostgresPool(url, { size: 6 });
  const writers = new PostgresPool(url, { size: 10 });
  const queue = new KeyedQueue();
  try {
    await readers.withConnection(requireUtf8);
  } catch (error) {
    await readers.close();
    const advice = error instanceof UnavailableError && tlsAdvice(error.cause as Error);
    throw advice ? new Error(`${error.message.trim()}. ${advice}`, { cause: error }) : error;
  }

  return {
    dialect,
    query: (statement) => readers.withConnection((connection) => connection.query(statement)),
    // Writes to the same row queue here, not in the server, which leaves the connections free for other projects.
    transaction(key, body) {
      const deadline = performance.now() + WAIT_TIMEOUT_MS;
      return queue.run(key, async () => {
        if (performance.now() > deadline) throw new UnavailableError(new Error('a write waited too long for its turn'));
        return transactWithRetry(writers, body);
      });
    },
    async migration(body) {
      const pool = new PostgresPool(url, { size: 1, timeouts: false });
      await transactWithRetry(pool, async (trx) => {
        await trx.query(sql`select pg_advisory_xact_lock(${MIGRATION_LOCK})`);
        if (await firstRow(trx, dialect.findFormatTable)) await trx.query(LOCK_TABLES);
        await trx.query(sql`reset enable_seqscan; reset enable_hashjoin; reset enable_sort`);
        await body(trx);
      }).finally(() => pool.close());
    },
    async close() {
      await Promise.all([readers.close(), writers.close()]);
    },
  };
}

/** `pg` treats these modes as `verify-full`, and prints a long warning unless the URL says so itself. */
export function withPlainSslMode(url: string): string {
  if (/[?&]uselibpqcompat=true(&|$)/.test(url)) return url;
  return url.replace(/(?<=[?&]sslmode=)(prefer|require|verify-ca)(?=&|$)/, 'verify-full');
}

const ALWAYS_CHECKED = 'Unlike in psql, sslmode=require and prefer check the certificate, as verify-full does.';
const UNCHECKED = 'or write sslmode=no-verify to encrypt without checking who answers.';

/** Advice on what to put in the URL, if a connection failed because of TLS. */
export function tlsAdvice({ code = '', message }: NodeJS.ErrnoException): string | undefined {
  if (code === 'ERR_TLS_CERT_ALTNAME_INVALID') {
    return `${ALWAYS_CHECKED} Use a host name that the certificate lists, ${UNCHECKED}`;
  }
  if (/SELF_SIGNED|^UNABLE_TO_(VERIFY|GET_ISSUER)/.test(code)) {
    const trust = "Write sslmode=verify-full&sslrootcert=FILE with the server's certificate or its authority's";
    return `${ALWAYS_CHECKED} ${trust}, ${UNCHECKED}`;
  }
  if (message.includes('does not support SSL')) {
    return 'Unlike in psql, sslmode=prefer insists on TLS too. Turn on ssl in the server, or write sslmode=disable.';
  }
  if (code === '28000' && /no encryption|SSL off/.test(message)) {
    return 'Unlike in psql, there is no TLS unless the URL asks for it. If the server needs it, write sslmode=verify-full.';
  }
  return undefined;
}
