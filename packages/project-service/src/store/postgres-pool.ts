import pg from 'pg';
import { type Db, PATIENCE_MS } from './database.ts';
import { Unavailable } from './errors.ts';
import type { Sql } from './sql.ts';

/** SQLSTATEs for a lost connection, a full server, a shutdown, failed storage, a standby and our own time-outs. */
const OUTAGE = /^(08|53|57|58|25006|25P03|55P03)/;

/**
 * An instance that freezes in mid-write must not hold up the others. And every query has an index that gives its rows
 * in order, but the planner may prefer to read a whole project, above all while its statistics lag behind an import.
 * With scans ruled out, the one that remains, of the format's row, would look costly enough to compile.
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
  // A file that cannot grow for a quota has no SQLSTATE of its own, but md.c is where tables meet their files.
  return OUTAGE.test(error.code ?? '') || error.severity === 'PANIC' || error.file === 'md.c';
}

function numbered(text: string): string {
  let count = 0;
  return text.replaceAll('?', () => `$${++count}`);
}

/** A connection on loan. It sends each statement at once, without waiting for the answers to those before. */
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
      return (await this.#client.query(numbered(text), values as unknown[])).rows;
    } catch (error) {
      // The statements behind one that failed say only that the transaction is aborted.
      this.#failure ??= isOutage(error) ? new Unavailable(error) : error;
      this.#broken ||= isOutage(error);
      throw this.#failure;
    }
  }

  /** A connection that met an outage is closed, which also ends its transaction. */
  release(): void {
    this.#client.release(this.#broken);
  }
}

export interface PoolOptions {
  size: number;
  /** How long to wait for an answer, and for a lock. 0 is for ever. */
  answerMs: number;
  lockMs: number;
}

export class PostgresPool {
  readonly #pool: pg.Pool;

  constructor(connectionString: string, { size, answerMs, lockMs }: PoolOptions) {
    const types = new pg.TypeOverrides();
    types.setTypeParser(pg.types.builtins.INT8, Number);
    this.#pool = new pg.Pool({
      connectionString,
      types,
      max: size,
      pipeline: true,
      fallback_application_name: 'restwell-service',
      connectionTimeoutMillis: PATIENCE_MS,
      query_timeout: answerMs,
      keepAlive: true,
      async onConnect(client) {
        // A lost connection also fails its query, or leaves the pool. Unheard, the event would end the process.
        client.on('error', () => {});
        await client.query(`${SESSION_SETTINGS}; set lock_timeout = ${lockMs}`);
      },
    });
    this.#pool.on('error', () => {});
  }

  async lend<Result>(work: (connection: PostgresConnection) => Promise<Result>): Promise<Result> {
    const client = await this.#pool.connect().catch((error) => Promise.reject(new Unavailable(error)));
    const connection = new PostgresConnection(client);
    try {
      return await work(connection);
    } finally {
      connection.release();
    }
  }

  close(): Promise<void> {
    return this.#pool.end();
  }
}
