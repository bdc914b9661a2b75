import pg from 'pg';
import { type Db, type Sql, WAIT_TIMEOUT_MS } from './database.ts';
import { UnavailableError } from './errors.ts';

/** SQLSTATEs for a lost connection, a full server, a shutdown, failed storage, a standby and our own time-outs. */
const OUTAGE = /^(08|53|57|58|25006|25P03|55P03)/;

/**
 * The timeout stops a frozen instance from holding its locks. The rest steers the planner: every query has an index
 * that returns its rows in order, but with stale statistics, as after an import, the planner may read a whole project
 * instead. JIT is off because the one remaining scan, of the table `restwell`, then looks costly enough to compile.
 */
const SESSION_SETTINGS = `
  set idle_in_transaction_session_timeout = '10s';
  set enable_seqscan = off;
  set enable_bitmapscan = off;
  set enable_hashjoin = off;
  set enable_mergejoin = off;
  set enable_sort = off;
  set enable_incremental_sort = off;
  set jit = off`;

function isOutage(error: unknown): boolean {
  if (!(error instanceof pg.DatabaseError)) return true;
  // An exceeded disk quota has no SQLSTATE of its own. md.c is the part of PostgreSQL that writes table files.
  return OUTAGE.test(error.code ?? '') || error.severity === 'PANIC' || error.file === 'md.c';
}

function numberPlaceholders(text: string): string {
  let count = 0;
  return text.replaceAll('?', () => `$${++count}`);
}

/** A connection borrowed from the pool. It pipelines: each statement is sent without waiting for earlier results. */
export class PostgresConnection implements Db {
  readonly #client: pg.PoolClient;
  #failure: unknown;
  #broken = false;

  constructor(client: pg.PoolClient) {
    this.#client = client;
  }

  async query<Row>({ text, values }: Sql): Promise<Row[]> {
    if (this.#broken) throw this.#failure;
    try {
      return (await this.#client.query(numberPlaceholders(text), values as unknown[])).rows;
    } catch (error) {
      // Keep the first error. The statements after it only report that the transaction is aborted.
      this.#failure ??= isOutage(error) ? new UnavailableError(error) : error;
      this.#broken ||= isOutage(error);
      throw this.#failure;
    }
  }

  /** After an outage the connection is closed and not reused, which also ends its transaction. */
  release(): void {
    this.#client.release(this.#broken);
  }
}

export interface PoolOptions {
  size: number;
  /** The time limits for a query and for a lock. 0 means no limit. */
  queryTimeoutMs: number;
  lockTimeoutMs: number;
}

export class PostgresPool {
  readonly #pool: pg.Pool;

  constructor(connectionString: string, { size, queryTimeoutMs, lockTimeoutMs }: PoolOptions) {
    const types = new pg.TypeOverrides();
    types.setTypeParser(pg.types.builtins.INT8, Number);
    this.#pool = new pg.Pool({
      connectionString,
      types,
      max: size,
      pipeline: true,
      fallback_application_name: 'restwell-service',
      connectionTimeoutMillis: WAIT_TIMEOUT_MS,
      query_timeout: queryTimeoutMs,
      keepAlive: true,
      async onConnect(client) {
        // Without a listener this event would crash the process. The pending query reports the same error.
        client.on('error', () => {});
        await client.query(`${SESSION_SETTINGS}; set lock_timeout = ${lockTimeoutMs}`);
      },
    });
    this.#pool.on('error', () => {});
  }

  async withConnection<Result>(body: (connection: PostgresConnection) => Promise<Result>): Promise<Result> {
    const client = await this.#pool.connect().catch((error) => Promise.reject(new UnavailableError(error)));
    const connection = new PostgresConnection(client);
    try {
      return await body(connection);
    } finally {
      connection.release();
    }
  }

  close(): Promise<void> {
    return this.#pool.end();
  }
}
